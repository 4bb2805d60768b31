/** JavaScript's conversions, done here because the native ones would call `toString` and `valueOf`. */
import { isExact } from '../../json.js';
import { isCallable } from '../call.js';
import type { Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';

export type Primitive = string | number | boolean | null | undefined;

/** Making or copying a member takes about as long as this many plain steps. */
const STEPS_PER_ENTRY = 3;

export function isPrimitive(value: unknown): value is Primitive {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

/** Whoever asks for a text is about to read it, so this pays for its length. */
export function toPrimitive(value: unknown, run: Run, prefer: 'text' | 'number' = 'text'): Primitive {
  if (value instanceof Date && prefer === 'number') return value.getTime();
  if (isExact(value)) return prefer === 'number' ? Number(value) : value.digits;
  const primitive = isPrimitive(value) ? value : objectToText(value, run);
  if (typeof primitive === 'string') run.budget.scan(primitive.length);
  return primitive;
}

export function toText(value: unknown, run: Run): string {
  return String(toPrimitive(value, run));
}

export function toNumber(value: unknown, run: Run): number {
  return typeof value === 'number' ? value : Number(toPrimitive(value, run, 'number'));
}

export function concat(left: string, right: string, run: Run): string {
  run.budget.allowText(left.length + right.length);
  return left + right;
}

export function join(list: readonly unknown[], separator: string, run: Run): string {
  run.budget.spend(list.length + 1);
  const texts = run.budget.nested(() => list.map((item) => (isNothing(item) ? '' : toText(item, run))));
  run.budget.allowText(
    texts.reduce((length, text) => length + text.length, (list.length - 1) * separator.length),
  );
  return run.made(texts.join(separator));
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'string' || Array.isArray(value) || value instanceof Set;
}

export function items(value: unknown): Iterable<unknown> {
  if (!isIterable(value)) throw new TypeError(`${describe(value)} is not iterable`);
  return value;
}

export function keys(value: unknown, run: Run): string[] {
  const isIndexed = typeof value === 'string' || Array.isArray(value);
  if (!isIndexed && !isRecord(value)) return [];
  if (isIndexed) run.budget.allowList(value.length);
  if (isIndexed) run.budget.scan(value.length);
  const found = Object.keys(value);
  run.budget.spend(found.length * STEPS_PER_ENTRY);
  return found;
}

export function entries(value: unknown, run: Run): [string, unknown][] {
  return keys(value, run).map((key) => [key, (value as Record<string, unknown>)[key]]);
}

/** Names a value's kind in an error. */
export function describe(value: unknown): string {
  if (isNothing(value)) return String(value);
  if (isPrimitive(value)) return `a ${typeof value}`;
  if (isExact(value)) return 'a number';
  if (isCallable(value)) return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isRecord(value) ? 'an object' : 'a built-in object';
}

function objectToText(value: unknown, run: Run): string {
  if (Array.isArray(value)) return join(value, ',', run);
  if (value instanceof Date || value instanceof RegExp || value instanceof Error) {
    run.budget.spend(10);
    return String(value);
  }
  return Object.prototype.toString.call(value);
}
