import { numberFrom } from '../exact-number.js';
import type { Field } from '../form/field.js';
import { isList, isObject, member, type Json, type JsonObject } from '../json.js';
import { schemasOf } from '../schema/expansion.js';
import { partsOf, propertyParts } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { inWords } from './record-value.js';

/**
 * A choice as the field's own schema wants it. The user can edit none of its parts, so a missing text or an id of
 * the other type would be an error that nobody can mend.
 */
export function fittedChoice(choice: JsonObject, field: Field, isInList: boolean): JsonObject {
  const own = schemasOf(field.outline.peek().expansion);
  const schemas = isInList ? itemParts(own) : own;
  const firstFit = (wanted: readonly Schema[], given: Json, others: readonly Json[]): Json =>
    [given, ...others].find((candidate) => field.form.definition.accepts(wanted, candidate)) ?? given;

  const fitEntry = (entry: Json, wanted: readonly Schema[]): Json => {
    if (!isObject(entry)) return entry;
    const { value = null, ...rest } = entry;
    const spellings = otherSpellings(value).map((spelling) => ({ ...rest, value: spelling }));
    return firstFit(wanted, entry, value === null ? [rest, ...spellings] : spellings);
  };

  return Object.fromEntries(
    Object.keys(choice).map((key) => {
      const [part, wanted] = [member(choice, key) ?? null, propertyParts(schemas, key)];
      return isList(part)
        ? [key, part.map((entry) => fitEntry(entry, itemParts(wanted)))]
        : [key, firstFit(wanted, part, otherSpellings(part))];
    }),
  );
}

function itemParts(schemas: readonly Schema[]): Schema[] {
  return schemas.flatMap(({ items }) => (items ? partsOf(items) : []));
}

function otherSpellings(value: Json): Json[] {
  if (typeof value !== 'string') return [inWords(value)];
  return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value) ? [numberFrom(value)] : [];
}
