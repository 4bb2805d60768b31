import { numberFrom } from '../../exact-number.js';
import { isExact } from '../../json.js';
import type { Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';
import { decimal, describe, integer, isNumeric, numberOf, type Numeric } from './values.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Java's `toString`: `[a, b]`, `{a=1}`, `2.0`, `1.0E7`. */
export function toText(value: unknown, run: Run): string {
  if (typeof value === 'string') return value;
  if (isNothing(value)) return 'null';
  if (isExact(value)) return value.digits;
  if (isNumeric(value))
    return Number.isInteger(value) ? String(numberOf(value)) : decimalText(numberOf(value));
  if (typeof value === 'boolean') return String(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return `[${joinTexts(value, ', ', run)}]`;
  if (!isRecord(value)) throw new TypeError(`${describe(value)} cannot be written as text`);
  const pairs = Object.entries(value).map(([key, item]) => `${key}=${toText(item, run)}`);
  return `{${joinTexts(pairs, ', ', run)}}`;
}

export function textOrEmpty(value: unknown, run: Run): string {
  return isNothing(value) ? '' : toText(value, run);
}

export function joinTexts(items: readonly unknown[], separator: string, run: Run): string {
  let length = 0;
  run.budget.spend(items.length);
  const texts = items.map((item) => {
    const text = toText(item, run);
    run.budget.allowText((length += text.length + separator.length));
    return text;
  });
  return run.made(texts.join(separator));
}

function decimalText(value: number): string {
  const size = Math.abs(value);
  const pointed = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  if (!Number.isFinite(value)) return String(value);
  if (Object.is(value, -0)) return '-0.0';
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return pointed(String(value));
  const [digits = '', exponent] = value.toExponential().split('e');
  return `${pointed(digits)}E${Number(exponent)}`;
}

/** The number that a text spells, if it does. */
export function parseNumber(text: string): number | undefined {
  return NUMBER.test(text.trim()) ? Number(text) : undefined;
}

export function needNumber(value: unknown): number {
  const number = isNumeric(value)
    ? numberOf(value)
    : typeof value === 'string'
      ? parseNumber(value)
      : undefined;
  if (number === undefined) throw new TypeError(`a number is needed, not ${describe(value)}`);
  return number;
}

/** A text counts as the number that it spells: a decimal if it has a point, and with all its digits if not. */
export function needNumeric(value: unknown): Numeric {
  if (isNumeric(value)) return value;
  const number = needNumber(value);
  const text = String(value).trim();
  if (/[.e]/i.test(text)) return decimal(number);
  return Number.isSafeInteger(number) ? number : numberFrom(text.replace(/^\+?(-?)0*/, '$1'));
}

export function needInteger(value: unknown): number {
  return integer(Math.trunc(needNumber(value)));
}

export function needText(value: unknown, run: Run): string {
  if (isNothing(value) || (typeof value === 'object' && !isNumeric(value))) {
    throw new TypeError(`a text is needed, not ${describe(value)}`);
  }
  return toText(value, run);
}

export function needList(value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new TypeError(`a list is needed, not ${describe(value)}`);
  return value;
}

export function needMap(value: unknown): Record<string, unknown> {
  if (!isRecord(value)) throw new TypeError(`a map is needed, not ${describe(value)}`);
  return value;
}

/** A position from 0 up to and including `last`. */
export function needIndex(value: unknown, last: number): number {
  const index = needInteger(value);
  if (index >= 0 && index <= last) return index;
  throw new RangeError(
    `the index ${index} is out of range (${last < 0 ? 'there is nothing' : `0 to ${last}`})`,
  );
}
