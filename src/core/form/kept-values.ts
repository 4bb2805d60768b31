import { copyJson, isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { valueAt } from '../pointer.js';
import { descend } from './lookup.js';
import { matchRows, tracer } from './row-identity.js';
import type { FormSession } from './session.js';

type Value = Json | undefined;

export interface Put {
  /** The record as it was before. */
  readonly stored: Value;
  readonly sent: Value;
  readonly reply: unknown;
  /** The record as the backend has read it after the write, if it has. */
  readonly readBack: unknown;
  readonly readAgain: () => Promise<unknown>;
}

/**
 * Some servers, such as Django REST Framework, leave a key that a PUT omits as it was. This finds the fields
 * that the user has cleared and that the record still has, and gives the record as it therefore is.
 */
export async function findKeptValues(
  { state }: FormSession,
  { stored, sent, reply, readBack, readAgain }: Put,
): Promise<{ paths: string[]; record: Value }> {
  const cleared = clearedIn(stored, sent, []).filter(({ keys }) => descend(state.root, keys).field.drawn);
  if (!cleared.length) return { paths: [], record: sent };
  const isRecord = (value: unknown): boolean =>
    isObject(value) &&
    isObject(stored) &&
    keysOf(stored).filter((key) => key in value).length * 2 > keysOf(stored).length;
  const inReply = [reply, member(reply, 'data')].find(isRecord);
  // The write is confirmed, so a read that fails changes nothing about that.
  const now = (inReply ?? readBack ?? (await readAgain().catch(() => undefined))) as Value;
  const trace = tracer(sent, now);
  const kept = cleared.filter(({ keys, value }) => sameJson(valueAt(now, trace(keys) ?? keys), value));
  if (!inReply && isOutdated(stored, sent, now)) kept.length = 0;
  return {
    paths: [...new Set(kept.map(({ keys }) => descend(state.root, keys).field.path))],
    record: kept.length ? copyJson(now) : sent,
  };
}

/** The stored values that `sent` leaves out or sets to `null`, by their places in `sent`. */
function clearedIn(
  stored: Value,
  sent: Value,
  keys: readonly string[],
): { keys: readonly string[]; value: Json }[] {
  if (isBlank(stored)) return [];
  const isGroup = isObject(stored) && sent === undefined;
  if ((sent ?? null) === null && !isGroup) return [{ keys, value: stored as Json }];
  if (isObject(stored))
    return keysOf(stored).flatMap((key) => clearedIn(stored[key], member(sent, key), [...keys, key]));
  if (!isList(stored) || !isList(sent)) return [];
  return matchRows(stored, sent).flatMap((match, at) =>
    match ? clearedIn(stored[at], sent[match.index], [...keys, String(match.index)]) : [],
  );
}

function isBlank(value: Value): boolean {
  if (isList(value)) return !value.length;
  return isObject(value) ? Object.values(value).every(isBlank) : (value ?? '') === '';
}

/** A cache or a replica may answer with the record from before the write, which has none of the other changes. */
function isOutdated(stored: Value, sent: Value, now: Value): boolean {
  const isChanged = (key: string): boolean => {
    const value = member(sent, key);
    return !isBlank(value) && !isObject(value) && !isList(value) && !sameJson(value, member(stored, key));
  };
  return sameJson(stored, now) && isObject(sent) && keysOf(sent).some(isChanged);
}
