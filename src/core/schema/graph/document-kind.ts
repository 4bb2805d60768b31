import { OmniError } from '../../errors.js';
import { isList, isObject, keysOf, type JsonObject } from '../../json.js';

const KEYWORDS = new Set(
  `$ref $dynamicRef $recursiveRef $defs definitions type enum const format nullable
  allOf anyOf oneOf not if then else properties patternProperties additionalProperties unevaluatedProperties
  propertyNames required dependencies dependentRequired dependentSchemas minProperties maxProperties
  items prefixItems additionalItems unevaluatedItems contains minItems maxItems uniqueItems
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern`.split(/\s+/),
);

/** Records and form configs have these too, so they prove nothing beside keys that no schema has. */
const ANNOTATIONS = new Set(
  '$schema $id id $comment title description default examples readOnly writeOnly deprecated metadata'.split(
    ' ',
  ),
);

/** What a value is, in words for an error message. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (isList(value)) return 'a list';
  if (typeof value === 'string') return 'text';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

export function assertSchemaKind(document: unknown, uri?: string): asserts document is JsonObject | boolean {
  if (!isObject(document) && typeof document !== 'boolean')
    throw notASchema(`it is ${kindOf(document)}`, uri);
}

/** To a validator any object is a schema. A form that is given a record or a config should say so instead. */
export function assertLooksLikeSchema(document: unknown, uri?: string): void {
  assertSchemaKind(document, uri);
  if (typeof document === 'boolean') return;
  const keys = keysOf(document).filter((key) => !ANNOTATIONS.has(key));
  if (keys.length === 0 || keys.some((key) => KEYWORDS.has(key))) return;
  const sample = keys.slice(0, 3).map((key) => `"${key}"`);
  throw notASchema(`it has ${sample.join(', ')} but no keyword such as "type" or "properties"`, uri);
}

function notASchema(cause: string, uri?: string): OmniError {
  return new OmniError('schema', `${uri || 'The document'} is not a JSON Schema: ${cause}.`, { uri });
}
