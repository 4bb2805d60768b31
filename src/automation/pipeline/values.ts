import { decodeText } from '../../core/documents/decode.js';
import { fileText } from '../../core/documents/file-text.js';
import { OmniError } from '../../core/errors.js';
import { numberFrom, readJson, writeJson, type ExactNumber } from '../../core/exact-number.js';
import { asNumber, isExact, isNumber, setMember } from '../../core/json.js';
import { shareOrigins } from './origin.js';

const MAX_DEPTH = 500;
const MAX_VALUES = 10_000_000;

export function isMap(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, since a host's value may come from another frame.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy that shares no list or map with the original. Files are kept as they are. */
export function copyValue<Value>(original: Value): Value {
  let values = 0;
  const copy = (value: unknown, depth: number): unknown => {
    if (++values > MAX_VALUES) throw tooMuch(`holds more than ${MAX_VALUES.toLocaleString('en')} values`);
    if (depth > MAX_DEPTH) throw tooMuch(`contains itself, or is nested more than ${MAX_DEPTH} deep`);
    if (Array.isArray(value))
      return shareOrigins(
        value,
        value.map((item) => copy(item, depth + 1)),
      );
    if (!isMap(value)) return value;
    const map: Record<string, unknown> = {};
    for (const key of Object.keys(value)) put(map, key, copy(value[key], depth + 1));
    return shareOrigins(value, map);
  };
  return copy(original, 0) as Value;
}

function tooMuch(cause: string): OmniError {
  return new OmniError('limit', `The data ${cause}.`);
}

/** `setMember`, at the speed of a plain assignment for all but the keys that a prototype has. */
export function put(map: Record<string, unknown>, key: string, value: unknown): void {
  if (key in Object.prototype) setMember(map, key, value);
  else map[key] = value;
}

/** The text of a string or a file, however it was saved. */
export async function textIn(value: unknown): Promise<string | undefined> {
  if (typeof value === 'string') return value;
  if (value instanceof Uint8Array) return decodeText(value);
  return value instanceof Blob ? await fileText(value) : undefined;
}

/** The map or list that a text spells in JSON. Anything else stays as it is. */
export function detectJson(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[{[]/.test(value)) return value;
  try {
    return readJson(value.trimStart());
  } catch {
    return value;
  }
}

/** Whether a condition is met. Only false, null, empty text and a negative number say no. */
export function holds(value: unknown): boolean {
  if (typeof value === 'string') return !/^(false|null|-\d+(\.\d+)?|)$/i.test(value.trim());
  return isNumber(value) ? Number(value) >= 0 : value !== false && value !== null && value !== undefined;
}

/** A number with all its digits, also when it is written as text. */
export function numberIn(value: unknown): number | ExactNumber | undefined {
  if (isExact(value)) return value;
  const number = asNumber(value);
  return number !== undefined && typeof value === 'string' ? numberFrom(value.trim()) : number;
}

export function asWords(value: unknown): string {
  return typeof value === 'string' ? value : writeJson(value ?? null);
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return 'empty';
  if (value instanceof Blob) return 'a file';
  if (isExact(value)) return 'a number';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  return typeof value === 'string' ? 'text' : `a ${typeof value}`;
}
