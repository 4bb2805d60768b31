import { readIso } from '../dates/iso.js';
import { numberFrom, type ExactNumber } from '../exact-number.js';
import { asNumber, isExact, isList, member, textOf, type Json, type JsonObject } from '../json.js';
import type { FormField } from '../workflow/commands.js';

/** What an engine's text variable holds. */
const MOST_CHARACTERS = 4000;
const CONTENT_REFERENCE = 'https://resource.pipeforce.io/latest/schema/json/content-reference.json';

const TYPES = new Map([
  ['boolean', 'boolean'],
  ['long', 'integer'],
  ['integer', 'integer'],
  ['double', 'number'],
  ['number', 'number'],
]);

/** The JSON Schema of a task's `camunda:formField`s. */
export function simpleSchema(fields: readonly FormField[], variables: JsonObject): JsonObject {
  const properties = fields.map((field): [string, JsonObject] => [
    field.id,
    {
      ...kindOf(field, member(variables, field.id)),
      title: textOf(field.label) || undefined,
      readOnly: field.readonly ? true : undefined,
      default: asTypeOf(field, field.defaultValue) ?? undefined,
    },
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: [...new Set(fields.filter((field) => field.required && !field.readonly).map(({ id }) => id))],
  };
}

/** An engine converts a variable or a default to its field's type, and so must we. */
export function asTypeOf(field: FormField, value: Json | undefined): Json | undefined {
  if (value === undefined || (typeof value === 'object' && !isExact(value))) return value;
  const type = TYPES.get(textOf(field.type).toLowerCase());
  if (!type) return String(value);
  if (value === '') return undefined;
  if (type !== 'boolean') return exactly(value) ?? value;
  return value === 'true' || value === 'false' ? value === 'true' : value;
}

function exactly(value: Json | undefined): number | ExactNumber | undefined {
  if (isExact(value)) return value;
  const number = asNumber(value);
  if (number === undefined || typeof value !== 'string') return number;
  // Java reads a plus sign and leading zeros, which JSON has not.
  return numberFrom(value.trim().replace(/^\+?(-?)0*(?=\d)/, '$1'));
}

function kindOf({ type, values, constraints }: FormField, value: Json | undefined): JsonObject {
  const kind = textOf(type).toLowerCase();
  const limit = (name: string): Json | undefined => exactly(member(constraints, name));
  if (isList(values) && values.length) {
    const oneOf = values.map(({ id, name }) => ({ const: id, title: name || id }));
    return { type: 'string', oneOf };
  }
  if (kind === 'file') return { $ref: CONTENT_REFERENCE };
  if (kind === 'date')
    return { type: 'string', format: readIso(textOf(value), 'date-time') ? 'date-time' : 'date' };
  if (TYPES.has(kind)) return { type: TYPES.get(kind), minimum: limit('min'), maximum: limit('max') };
  const maxLength = limit('maxlength');
  // A form draws a text that may be long as an area, which only a field's own limit should call for.
  const metadata = maxLength ? undefined : { sub_type: 'text' };
  return { type: 'string', minLength: limit('minlength'), maxLength: maxLength ?? MOST_CHARACTERS, metadata };
}
