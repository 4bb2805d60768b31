import { isObject } from '../json.js';

export function isNothing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** Only these have members that code may see. Functions, DOM nodes and the like carry another tag. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Object]';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}
