import { isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import { matchRows } from './row-identity.js';

type Value = Json | undefined;

/** Whether a reply and the user have both changed a list whose rows came, went or moved, so that places mean nothing. */
export function haveRowsClashed(sent: Value, reply: Value, current: Value): boolean {
  if (sameJson(sent, reply) || sameJson(sent, current)) return false;
  const inner = (key: string): boolean =>
    haveRowsClashed(member(sent, key), member(reply, key), member(current, key));
  if (!isList(sent)) return isObject(sent) && keysOf(sent).some(inner);
  const isRearranged = (rows: Value): boolean =>
    !isList(rows) ||
    rows.length !== sent.length ||
    matchRows(sent, rows).some((match, at) => match?.isSure && match.index !== at);
  return isRearranged(reply) || isRearranged(current) || Object.keys(sent).some(inner);
}
