import { ExactNumber, normalDigits, readJson, writeJson } from './exact-number.js';

export type Json = null | boolean | number | ExactNumber | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json | undefined;
}

export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isExact(value);
}

export function isExact(value: unknown): value is ExactNumber {
  return value instanceof ExactNumber;
}

/** A JSON number of either kind. */
export function isNumber(value: unknown): value is number | ExactNumber {
  return typeof value === 'number' || isExact(value);
}

export function isList(value: unknown): value is readonly Json[] {
  return Array.isArray(value);
}

/** The narrowest JSON Schema type of a value. */
export function typeOf(value: Json): JsonType {
  if (value === null) return 'null';
  if (isList(value)) return 'array';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'number';
  if (isExact(value)) return normalDigits(value).includes('e-') ? 'number' : 'integer';
  return typeof value as 'boolean' | 'string' | 'object';
}

export function hasType(value: Json, type: JsonType): boolean {
  return type === 'number' ? isNumber(value) : typeOf(value) === type;
}

/** Reads own members only, so that `constructor` and `__proto__` are keys like any other. */
export function member(container: unknown, key: string): Json | undefined {
  if (isList(container)) return /^\d+$/.test(key) ? container[Number(key)] : undefined;
  return isObject(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

/** The writing twin of `member`: plain assignment to `__proto__` would swap the prototype. */
export function setMember(container: object, key: string, value: unknown): void {
  Object.defineProperty(container, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The keys that JSON would write: hosts often leave `undefined` in their objects. */
export function keysOf(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => object[key] !== undefined);
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isExact(a) || isExact(b)) return isNumber(a) && isNumber(b) && normalDigits(a) === normalDigits(b);
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, i) => sameJson(item, b[i]));
  if (!isObject(a) || !isObject(b)) return false;
  const keys = keysOf(a);
  return keys.length === keysOf(b).length && keys.every((key) => sameJson(a[key], member(b, key)));
}

/** A copy that shares nothing with the original, and holds only what JSON can. */
export function copyJson(value: unknown): Json | undefined {
  const text = writeJson(value) as string | undefined;
  return text === undefined ? undefined : (readJson(text) as Json);
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A finite number, also when it was written as text, as hand-made configs often do. An exact one is rounded. */
export function asNumber(value: unknown): number | undefined {
  const number = isExact(value) || (typeof value === 'string' && value.trim() !== '') ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Any value as the text that a person would be shown. */
export function textOf(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'string' ? value : writeJson(value);
}
