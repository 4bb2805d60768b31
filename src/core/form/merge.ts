import { isExact, isList, isObject, keysOf, member, sameJson, type Json } from '../json.js';

type Value = Json | undefined;

/** Applies the step from `base` to `reply` onto `current`. Where both have changed, `current` wins. */
export function mergeReply(base: Value, reply: Value, current: Value): Value {
  // A mapping that reads JSON into doubles sends a long id back rounded, and means no change by that.
  if (sameJson(base, reply) || (isExact(base) && Number(base) === reply)) return current;
  if (isObject(reply) && isObject(current) && (base === undefined || isObject(base))) {
    const keys = new Set([...keysOf(current), ...keysOf(reply)]);
    const merged = [...keys].map((key) => [key, mergeAt(key, base, reply, current)] as const);
    return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
  }
  if (
    isList(base) &&
    isList(reply) &&
    isList(current) &&
    base.length === reply.length &&
    base.length === current.length
  ) {
    return current.map((_, index) => mergeAt(String(index), base, reply, current) ?? null);
  }
  return sameJson(base, current) ? reply : current;
}

function mergeAt(key: string, base: Value, reply: Value, current: Value): Value {
  return mergeReply(member(base, key), member(reply, key), member(current, key));
}

/** `addition` laid over `base`: objects are merged, and all else is replaced. */
export function overlay(base: Value, addition: Value): Value {
  if (!isObject(base) || !isObject(addition)) return addition === undefined ? base : addition;
  const keys = new Set([...keysOf(base), ...keysOf(addition)]);
  return Object.fromEntries([...keys].map((key) => [key, overlay(member(base, key), member(addition, key))]));
}

/** The keys that lead to the smallest part that holds every difference. */
export function changedPlace(before: Value, after: Value): string[] {
  const alike =
    (isObject(before) && isObject(after)) ||
    (isList(before) && isList(after) && before.length === after.length);
  const keys = alike ? new Set([...Object.keys(before), ...Object.keys(after)]) : [];
  const [key, other] = [...keys].filter((name) => !sameJson(member(before, name), member(after, name)));
  return key === undefined || other !== undefined
    ? []
    : [key, ...changedPlace(member(before, key), member(after, key))];
}
