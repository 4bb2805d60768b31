import { member, sameJson, setMember } from '../../core/json.js';
import type { PipelineMessage } from '../commands/command.js';
import { linkOrigins } from '../pipeline/origin.js';
import { isMap } from '../pipeline/values.js';
import { storable } from './records.js';

/** With no value, the member is removed. */
export type MessageChange = [place: string[], value?: unknown];

const MAX_DEPTH = 500;

/** Notes what a script or a host's command changes in the message. A part is copied only when it is first used. */
export function watchMessage(original: PipelineMessage): {
  message: PipelineMessage;
  changes: () => MessageChange[];
} {
  const before = new Map<string, unknown>();
  const note = (key: string | symbol): void => {
    if (typeof key === 'string' && !before.has(key)) before.set(key, storable(Reflect.get(original, key)));
  };
  const message = new Proxy(original, {
    get: (target, key): unknown => (note(key), Reflect.get(target, key)),
    set: (target, key, value) => (note(key), Reflect.set(target, key, value)),
  });
  linkOrigins(original, message);
  const changes = (): MessageChange[] =>
    [...before].flatMap(([key, old]) => [...differences(old, Reflect.get(original, key), [key])]);
  return { message, changes };
}

function* differences(old: unknown, now: unknown, place: string[]): Generator<MessageChange> {
  if (old === now || place.length > MAX_DEPTH) return;
  if (Array.isArray(old) && Array.isArray(now)) {
    for (const [at, item] of now.entries()) yield* differences(old[at], item, [...place, String(at)]);
    if (old.length !== now.length) yield [[...place, 'length'], now.length];
  } else if (isMap(old) && isMap(now)) {
    for (const key of new Set([...Object.keys(old), ...Object.keys(now)]))
      yield* differences(member(old, key), member(now, key), [...place, key]);
  } else if (typeof old === 'object' || !sameJson(old, now)) {
    yield now === undefined ? [place] : [place, storable(now)];
  }
}

/** In place, since a loop's item and the list that holds it must stay the same object. */
export function applyChanges(message: PipelineMessage, changes: readonly MessageChange[]): void {
  for (const [place, value] of changes) {
    const holder = place.slice(0, -1).reduce<unknown>(member, message);
    const key = place.at(-1) ?? '';
    if (typeof holder !== 'object' || !holder) continue;
    if (value === undefined) Reflect.deleteProperty(holder, key);
    else if (Array.isArray(holder)) Reflect.set(holder, key, storable(value));
    else setMember(holder, key, storable(value));
  }
}
