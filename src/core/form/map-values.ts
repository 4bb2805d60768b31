import { isList, isObject, keysOf, member, type Json } from '../json.js';

type Value = Json | undefined;

/** A copy in which `change` has replaced each value that is no object or list. */
export function mapValues(
  value: Value,
  change: (leaf: Json, keys: readonly string[]) => Json,
  keys: readonly string[] = [],
): Value {
  const inner = (part: Value, key: string | number): Json =>
    mapValues(part, change, [...keys, String(key)]) ?? null;
  if (isList(value)) return value.map(inner);
  if (isObject(value)) return Object.fromEntries(keysOf(value).map((key) => [key, inner(value[key], key)]));
  return value === undefined ? value : change(value, keys);
}

/** The value with `part` at this place, if what would hold it is there. `undefined` leaves `null` in a list. */
export function withValueAt(value: Value, keys: readonly string[], part: Value): Value {
  const [key, ...rest] = keys;
  if (key === undefined) return part;
  if (isList(value))
    return value.map((row, at) => (String(at) === key ? (withValueAt(row, rest, part) ?? null) : row));
  if (!isObject(value)) return value;
  const changed = withValueAt(member(value, key), rest, part);
  return Object.fromEntries(
    Object.entries({ ...value, [key]: changed }).filter(([, held]) => held !== undefined),
  );
}
