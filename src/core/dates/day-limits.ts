import { OmniError, toOmniError } from '../errors.js';
import type { Field } from '../form/field.js';
import { follow } from '../form/lookup.js';
import { asText, isObject, keysOf, member, type Json } from '../json.js';
import { valueAt } from '../pointer.js';
import { parseDataPath } from '../schema/data-path.js';
import { metadataOf } from '../schema/metadata.js';
import { reachable, subschemasOf } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Day } from './days.js';
import { readIso } from './iso.js';
import { dayAt, spellingOf, storedDay } from './stored-dates.js';
import { DAY } from './wall-clock.js';

/** Both days are allowed. A side with no limit is infinite. */
export interface DayLimits {
  readonly first: Day;
  readonly last: Day;
}

const SIDES = ['disablePastDates', 'disableFutureDates'];
const LIMITS = '"today", { "customDate": "2030-12-31" } or the path of a field';

const propertyNames = new WeakMap<Schema, ReadonlySet<string>>();

/** What `limitDate` allows just now. A limit that cannot be read is reported, and does not hold. */
export function dayLimits(field: Field): DayLimits {
  const { kind, options } = spellingOf(field);
  const { limitDate } = options;
  const [first = -Infinity, last = Infinity] =
    limitDate && kind !== 'time' ? readSides(field, limitDate) : [];
  return { first, last };
}

export function allows({ first, last }: DayLimits, day: Day): boolean {
  return day >= first && day <= last;
}

function readSides(field: Field, limitDate: Json): (Day | undefined)[] {
  const place = placeOf(field, limitDate);
  const keys = isObject(limitDate) ? keysOf(limitDate) : undefined;
  if (!keys || (keys.length && !keys.some((key) => SIDES.includes(key))))
    field.form.report(unreadable(place, limitDate, `an object with ${SIDES.join(' or ')}`));
  return SIDES.map((side) => {
    try {
      return readLimit(field, member(limitDate, side), `${place}/${side}`);
    } catch (thrown) {
      field.form.report(toOmniError(thrown));
      return undefined;
    }
  });
}

function readLimit(field: Field, limit: Json | undefined, place: string): Day | undefined {
  const custom = member(limit, 'customDate');
  if (!limit || custom === '' || custom === null) return undefined;
  const text = asText(custom ?? limit)?.trim() ?? '';
  if (text.toLowerCase() === 'today') return dayAt(Date.now());
  // The day as it is written, so that every viewer has the same limit.
  const written = readIso(text, 'date') ?? readIso(text, 'date-time');
  if (written) return Math.floor(written.wall / DAY);
  if (typeof limit !== 'string') throw unreadable(place, limit, LIMITS);
  return dayAtPath(field, limit, place);
}

function dayAtPath(field: Field, path: string, place: string): Day | undefined {
  const { field: other, rest } = follow(field, parseDataPath(path, place));
  const value = valueAt(other.value.value, rest);
  if (value === undefined && rest[0] !== undefined && !mayHold(other, rest[0]))
    throw unreadable(place, path, LIMITS);
  // The other field may be plain text that a mapping fills.
  const spelling = spellingOf(other);
  return (
    storedDay(value, spelling) ??
    storedDay(value, { ...spelling, mask: undefined, kind: 'date' }) ??
    storedDay(value, { ...spelling, mask: undefined, kind: 'date-time' })
  );
}

/** A field may be away for a while, in another branch. A name that the schema has nowhere is a slip. */
function mayHold(outer: Field, key: string): boolean {
  if (outer.spec.shape !== 'object' || outer.outline.value.object?.entry) return true;
  const { root } = outer.form.definition.graph;
  let names = propertyNames.get(root);
  if (!names) {
    const schemas = [...reachable([root], subschemasOf)];
    names = new Set(schemas.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
    propertyNames.set(root, names);
  }
  return names.has(key);
}

function placeOf(field: Field, limitDate: Json): string {
  const schemas = [...reachable(field.slot.value.schemas, subschemasOf)];
  const holder = schemas.find((schema) => metadataOf(schema).options.limitDate === limitDate);
  return `${holder?.place ?? field.path}/metadata/limitDate`;
}

function unreadable(place: string, written: Json, expected: string): OmniError {
  return new OmniError('schema', `${place}: cannot read ${JSON.stringify(written)}; write ${expected}.`);
}
