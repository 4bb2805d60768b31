import { readInstant } from '../../automation/workflow/engine/instants.js';
import { WORKFLOW_FILES } from '../../automation/workflow/relay.js';
import { readJson, writeJson } from '../../core/exact-number.js';
import {
  asText,
  isExact,
  isList,
  isNumber,
  member,
  sameJson,
  type Json,
  type JsonObject,
} from '../../core/json.js';
import { fromEngineDate, toEngineDate } from './dates.js';

export interface TypedValue {
  type: string;
  value?: Json;
  valueInfo?: JsonObject;
}

export type TypedValues = Record<string, TypedValue>;

/** Asks for values as they are stored, so that the engine needs none of their Java classes. */
export const AS_STORED = { deserializeValues: false };

/** Variables that this backend keeps for itself. No command shows or takes them. */
export const HIDDEN = 'omni:';

/** The column for text holds 4000 characters, or on some databases 4000 bytes or 2000 characters. */
const LONGEST_STRING = 2000;
const LONGEST_STRING_BYTES = 4000;
const JSON_FORMAT = 'application/json';

/** What differs from `current`. A variable keeps its type if the value fits, since Java code may count on it. */
export function toTypedValues(variables: JsonObject, current: TypedValues = {}): TypedValues {
  return Object.fromEntries(
    shown(variables).flatMap(([name, value]) => {
      const old = Object.hasOwn(current, name) ? current[name] : undefined;
      if (old && isUnchanged(old, value)) return [];
      return [[name, inType(value, old?.type) ?? toTyped(value)]];
    }),
  );
}

export function fromTypedValues(values: TypedValues, processInstanceId: string): JsonObject {
  return Object.fromEntries(
    shown(values).map(([name, typed]) => {
      const content = `${WORKFLOW_FILES}${processInstanceId}/variables/${encodeURIComponent(name)}`;
      return [name, typed.type === 'File' ? referenceTo(typed, content) : fromTyped(typed)];
    }),
  );
}

function shown<Value>(variables: Readonly<Record<string, Value | undefined>>): [string, Value][] {
  return Object.entries(variables).flatMap(([name, value]) =>
    value === undefined || name.startsWith(HIDDEN) ? [] : [[name, value]],
  );
}

function isUnchanged(old: TypedValue, value: Json): boolean {
  if (old.type !== 'File') return sameJson(fromTyped(old), value);
  return (
    /\/variables\/[^/]+$/.test(asText(member(value, 'content')) ?? '') &&
    member(value, 'name') === old.valueInfo?.filename
  );
}

function inType(value: Json, type: string | undefined): TypedValue | undefined {
  if (type === 'Json' && value !== null) return { type, value: writeJson(value) };
  if (type === 'Double' && typeof value === 'number') return { type, value };
  if (type === 'Long' && isLong(value)) return { type, value };
  const time = type === 'Date' && typeof value === 'string' ? readInstant(value) : undefined;
  return time === undefined ? undefined : { type: 'Date', value: toEngineDate(new Date(time)) };
}

function referenceTo(
  { valueInfo: { filename = null, mimeType = null } = {} }: TypedValue,
  content: string,
): JsonObject {
  return { name: filename, contentType: mimeType, contentEncoding: 'outbound-url', content };
}

function toTyped(value: Json): TypedValue {
  if (value === null) return { type: 'Null', value };
  if (typeof value === 'boolean') return { type: 'Boolean', value };
  if (isLong(value)) return { type: (Number(value) | 0) === value ? 'Integer' : 'Long', value };
  if (typeof value === 'number') return { type: 'Double', value };
  if (isExact(value))
    return serialized(value, /^-?\d+$/.test(value.digits) ? 'math.BigInteger' : 'math.BigDecimal');
  if (typeof value !== 'string')
    return serialized(value, isList(value) ? 'util.ArrayList' : 'util.LinkedHashMap');
  const fits =
    value.length <= LONGEST_STRING && new TextEncoder().encode(value).length <= LONGEST_STRING_BYTES;
  return fits ? { type: 'String', value } : serialized(value, 'lang.String');
}

export function isLong(value: Json): boolean {
  const digits = isNumber(value) ? String(value) : '';
  return /^-?\d{1,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);
}

/** Unlike the type Json, a Java map or list lets an expression say `${order.lines[0].price}`. */
function serialized(value: Json, javaClass: string): TypedValue {
  const valueInfo = { objectTypeName: `java.${javaClass}`, serializationDataFormat: JSON_FORMAT };
  return { type: 'Object', value: writeJson(value), valueInfo };
}

function fromTyped({ type, value = null, valueInfo = {} }: TypedValue): Json {
  if (typeof value !== 'string') return value;
  if (type === 'Date') return fromEngineDate(value);
  if (type !== 'Json' && asText(valueInfo.serializationDataFormat) !== JSON_FORMAT) return value;
  try {
    return readJson(value) as Json;
  } catch {
    return value;
  }
}
