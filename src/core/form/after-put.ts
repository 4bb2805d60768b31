import { copyJson, isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { findKeptValues, type Put } from './kept-values.js';
import { mergeReply } from './merge.js';
import { replaceData } from './replace-data.js';
import type { FormSession } from './session.js';

type Value = Json | undefined;

export interface PutResult {
  /** The cleared values that the server still has. */
  readonly kept: readonly string[];
  readonly record: Value;
  /** Shows in the form what the server has added or changed. The next put would otherwise undo it. */
  readonly adopt?: () => void;
}

/** Finds out what the server has made of a put to the form's record. */
export async function examinePut(session: FormSession, put: Put): Promise<PutResult> {
  const { paths, record: keptRecord } = await findKeptValues(session, put);
  const { stored, sent, readBack } = put;
  if (paths.length) return { kept: paths, record: keptRecord };
  const now = copyJson(readBack) ?? recordInReply(session, put);
  const record = isObject(now) && isObject(sent) ? withServerChanges(stored, sent, now) : sent;
  return { kept: [], record, adopt: sameJson(record, sent) ? undefined : () => adopt(session, sent, record) };
}

/** A reply is the record if it has most of the record's keys, and a value that this put has changed. */
function recordInReply({ state }: FormSession, { stored, sent, reply }: Put): Value {
  const keys = isObject(sent) ? keysOf(sent) : [];
  const changed = keys.filter((key) => !sameJson(member(stored, key), member(sent, key)));
  const found = [reply, member(reply, 'data')].find(
    (part) =>
      keys.filter((key) => member(part, key) !== undefined).length * 2 > keys.length &&
      changed.some((key) => includes(member(part, key), member(sent, key))),
  );
  // Any other key, such as "message", may belong to the reply and not to the record.
  const isKnown = ([key]: [string, unknown]): boolean => keys.includes(key) || Boolean(state.root.child(key));
  return isObject(found) ? copyJson(Object.fromEntries(Object.entries(found).filter(isKnown))) : undefined;
}

/** What the user has changed stays as they entered it, unless the server has only added to it, such as a row's id. */
function withServerChanges(before: Value, sent: Value, now: Value): Value {
  if (now === undefined || (now === null && sent === undefined)) return sent;
  if (!isObject(sent) || !isObject(now)) return sameJson(before, sent) || includes(now, sent) ? now : sent;
  const entries = [...new Set([...keysOf(sent), ...keysOf(now)])].map((key) => [
    key,
    withServerChanges(member(before, key), member(sent, key), member(now, key)),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Json;
}

function includes(whole: unknown, part: unknown): boolean {
  const isAlike = isList(part) ? isList(whole) && whole.length === part.length : isObject(whole);
  if (!isAlike || !(isList(part) || isObject(part))) return sameJson(whole, part);
  return Object.keys(part).every((key) => includes(member(whole, key), member(part, key)));
}

function adopt(session: FormSession, sent: Value, record: Value): void {
  const { state, mappings } = session;
  const loaded = [...state.root.walk()].filter(({ isDerived }) => !isDerived);
  replaceData(session, mergeReply(sent, record, state.data.peek()));
  // These values are stored ones, so one that is invalid and read-only must not block the next submit.
  for (const field of loaded) field.isDerived = false;
  mappings?.restart();
  session.submitted(record);
}
