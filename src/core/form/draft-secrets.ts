import { isList, sameJson, type Json } from '../json.js';
import { toPointer, valueAt } from '../pointer.js';
import type { Definition } from './definition.js';
import type { Draft } from './draft-format.js';
import { withValueAt } from './map-values.js';
import { contentOf, tracer } from './row-identity.js';
import { secretsIn } from './secrets.js';

type Value = Json | undefined;

export function redact(definition: Definition, data: Value): Value {
  return secretsIn(definition, data).reduce(
    (rest: Value, { keys }) => withValueAt(rest, keys, undefined),
    data,
  );
}

/** What has become of the record's sensitive values, told by their places alone. */
export function secretMoves(
  definition: Definition,
  base: Value,
  data: Value,
): Pick<Draft, 'carried' | 'dropped'> {
  const stored = secretsIn(definition, base);
  const origins = new Map(stored.map(({ keys, value }) => [contentOf(value), keys]));
  const carried = secretsIn(definition, data).flatMap(({ keys, value }) => {
    const from = sameJson(valueAt(base, keys), value) ? keys : origins.get(contentOf(value));
    // A sensitive value that the user replaced is lost with the page; the record's own takes its place again.
    const unmoved = !keys.some((_, depth) => isList(valueAt(data, keys.slice(0, depth))));
    return (from ?? unmoved) ? { at: keys, from: from ?? keys } : [];
  });
  const kept = new Set(carried.map(({ from }) => toPointer(from)));
  return { carried, dropped: stored.map(({ keys }) => toPointer(keys)).filter((path) => !kept.has(path)) };
}

/** Gives merged data the record's sensitive values again. A row that is not surely the same one gets none. */
export function withStoredSecrets(definition: Definition, merged: Value, record: Value, draft: Draft): Value {
  const open = redact(definition, record);
  const [toBase, fromRecord, fromDraft] = [
    tracer(open, draft.base),
    tracer(open, merged),
    tracer(draft.data, merged),
  ];
  const placed = secretsIn(definition, record).flatMap(({ keys, value }) => {
    const origin = toBase(keys);
    if (origin && draft.dropped?.includes(toPointer(origin))) return [];
    const moves = draft.carried.filter(({ from }) => sameJson(from, origin));
    const places = moves.length
      ? moves.map(({ at }) => fromDraft(at) ?? fromRecord(keys))
      : [fromRecord(keys)];
    return places.map((place) => ({ place, value, isCarried: moves.length > 0 }));
  });
  // Rows that differ only in their secrets look alike here, so what the draft says of a move has the last word.
  placed.sort((a, b) => Number(a.isCarried) - Number(b.isCarried));
  return placed.reduce(
    (data: Value, { place, value }) => (place ? withValueAt(data, place, value) : data),
    merged,
  );
}

/** Gives `target` the sensitive values of `source`, in the rows that are surely the same. */
export function withSecretsOf(definition: Definition, target: Value, source: Value): Value {
  const trace = tracer(redact(definition, source), redact(definition, target));
  return secretsIn(definition, source).reduce((data: Value, { keys, value }) => {
    const place = trace(keys);
    return place ? withValueAt(data, place, value) : data;
  }, target);
}
