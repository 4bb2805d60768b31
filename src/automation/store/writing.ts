import { decodeText } from '../../core/documents/decode.js';
import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { sameJson } from '../../core/json.js';
import type { AutomationEvent, Context } from '../context.js';
import type { Write } from '../storage.js';
import { checkPath, isUuid, lastName, orderedUuid, PROPERTY, TEMPORARY } from './paths.js';
import { valueOf, type Content, type Property } from './property.js';
import type { Stored } from './reading.js';
import { hasStaticFile, readStatic } from './static-files.js';

/** Properties as they are, or are to be, one for each path. `undefined` is one that does not exist. */
type Versions = readonly (Property | undefined)[];

/**
 * Changes some properties in one commit, with their events. `revise` hands back the very property to leave it alone,
 * and is asked again if somebody else was quicker.
 */
export async function reviseProperties(
  paths: readonly string[],
  context: Context,
  revise: (current: Versions) => Versions | Promise<Versions>,
  otherEvents: (before: Versions, after: Versions) => Promise<AutomationEvent[]> = () => Promise.resolve([]),
): Promise<void> {
  paths.forEach(checkPath);
  for (;;) {
    context.signal?.throwIfAborted();
    const entries = await Promise.all(paths.map((path) => context.storage.get<Stored>('properties', path)));
    const before: (Property | undefined)[] = [];
    for (const [index, path] of paths.entries()) {
      const entry = entries[index];
      before.push(entry ? (entry.value ?? undefined) : await readStatic(path, context));
    }
    const after = [...(await revise(before))];
    const writes: Write[] = [];
    const events: AutomationEvent[] = [];
    for (const [index, key] of paths.entries()) {
      if (before[index] === after[index]) continue;
      if (context.properties) after[index] = context.properties.reconcile(key, before[index], after[index]);
      const value = after[index] ?? ((await hasStaticFile(key, context)) ? null : undefined);
      writes.push({ table: 'properties', key, value, revision: entries[index]?.revision ?? 0 });
      events.push(...(await eventsOf(before[index], after[index])));
    }
    if (!writes.length) return;
    events.push(...(await otherEvents(before, after)));
    try {
      await context.commit({ writes, events, topics: writes.map(({ key }) => `property:${key}`) });
      return;
    } catch (thrown) {
      if (!(thrown instanceof OmniError && thrown.code === 'conflict')) throw thrown;
    }
  }
}

export function reviseProperty(
  path: string,
  context: Context,
  revise: (current: Property | undefined) => Property | undefined | Promise<Property | undefined>,
): Promise<void> {
  return reviseProperties([path], context, async ([current]) => [await revise(current)]);
}

/** The property with new content. It keeps its uuid, tags and attachments. */
export function withContent(current: Property | undefined, path: string, content: Content): Property {
  const now = Date.now();
  const uuid = isUuid(lastName(path)) ? lastName(path) : orderedUuid();
  return { path, uuid, created: now, ...current, fileName: undefined, ...content, updated: now };
}

/** Refuses an edit that started from another value than the present one. */
export async function checkBase(current: Property | undefined, path: string, base: unknown): Promise<void> {
  if (base === undefined) return;
  if (current && (base === current.content || (await isSame(await valueOf(current), base)))) return;
  const uri = PROPERTY + path;
  const message = `${uri} has ${current ? 'changed' : 'been deleted'} since it was loaded.`;
  throw new OmniError('conflict', message, { uri, status: 409 });
}

async function isSame(value: unknown, base: unknown): Promise<boolean> {
  if (!(value instanceof Blob)) return !(base instanceof Blob) && sameJson(value, base);
  const bytes = new Uint8Array(await value.arrayBuffer());
  if (!(base instanceof Blob)) {
    const text = decodeText(bytes);
    return text === base || sameJson(await parseJson(text, '').catch(() => undefined), base);
  }
  const other = new Uint8Array(await base.arrayBuffer());
  return bytes.length === other.length && bytes.every((byte, index) => byte === other[index]);
}

/** Tags and attachments change quietly, and an upload is no record. */
async function eventsOf(before?: Property, after?: Property): Promise<AutomationEvent[]> {
  if ((after ?? before)?.path.startsWith(TEMPORARY)) return [];
  const isAside = before && after && (before.tags !== after.tags || before.attachments !== after.attachments);
  if (isAside && before.content === after.content) return [];
  const key = `property.${before ? (after ? 'updated' : 'deleted') : 'created'}`;
  return [{ key, payload: { origin: await eventSide(before), target: await eventSide(after) } }];
}

export async function eventSide(property?: Property): Promise<Record<string, unknown> | null> {
  if (!property) return null;
  const { uuid, path, type, content, created, updated } = property;
  // A static file with a syntax error can still be replaced.
  const value = await valueOf(property).catch(() => content);
  return { uuid, key: path, path, type, value, created, updated };
}
