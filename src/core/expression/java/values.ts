import { numberFrom, type ExactNumber } from '../../exact-number.js';
import { isNumber, setMember } from '../../json.js';
import { compareNumbers } from '../../validation/compare-numbers.js';
import type { Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';

const VALUES_PER_STEP = 8;
const LONGEST_QUOTE = 40;

const LONG_OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

/**
 * A decimal number with no fraction, such as 2.0, which divides and prints unlike the integer 2. It exists only
 * inside an evaluation: every other number is one of JSON, and an integer if it is whole.
 */
export class WholeDecimal {
  constructor(readonly value: number) {}

  get [Symbol.toStringTag](): string {
    return 'Number';
  }
}

export type Numeric = number | WholeDecimal | ExactNumber;

export function decimal(value: number): Numeric {
  return Number.isInteger(value) ? new WholeDecimal(value) : value;
}

export function integer(value: number): number {
  if (!Number.isSafeInteger(value)) throw new RangeError('a whole number past 2^53 cannot be kept exactly');
  return value === 0 ? 0 : value;
}

export function isNumeric(value: unknown): value is Numeric {
  return isNumber(value) || value instanceof WholeDecimal;
}

export function isInteger(value: unknown): boolean {
  return Number.isSafeInteger(value);
}

export function numberOf(value: Numeric): number {
  return Number(unwrap(value));
}

function unwrap(value: Numeric): number | ExactNumber {
  return value instanceof WholeDecimal ? value.value : value;
}

/** Below zero if `left` is less. Every digit counts, so two 64-bit ids never compare as one. */
export function compareNumeric(left: Numeric, right: Numeric): number {
  return compareNumbers(unwrap(left), unwrap(right));
}

/** Sums, differences, products and quotients of whole numbers, one of which is past 2^53. */
export function calculateLong(symbol: string, left: Numeric, right: Numeric): Numeric | undefined {
  const isWhole = (value: Numeric): boolean => isNumber(value) && /^-?\d{1,100}$/.test(String(value));
  if ((isInteger(left) && isInteger(right)) || !isWhole(left) || !isWhole(right)) return undefined;
  const [a, b] = [BigInt(String(unwrap(left))), BigInt(String(unwrap(right)))];
  const result = LONG_OPERATIONS[symbol]?.(a, b);
  return result === undefined ? undefined : numberFrom(String(result));
}

/** A value as an error names it. */
export function describe(value: unknown): string {
  if (isNothing(value)) return 'null';
  if (typeof value === 'string') return `the text "${value.slice(0, LONGEST_QUOTE)}"`;
  if (isNumeric(value)) return `the number ${String(unwrap(value))}`;
  if (typeof value === 'boolean') return String(value);
  if (Array.isArray(value)) return 'a list';
  if (value instanceof Blob) return 'a file';
  return isRecord(value) ? 'a map' : 'a value that is no JSON';
}

/** Java's `equals`, except that 2 equals 2.0 anywhere: JSON does not tell them apart. */
export function equal(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'string') run.budget.scan(left.length);
  if (left === right) return true;
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
  if (isNumeric(left)) return isNumeric(right) && compareNumeric(left, right) === 0;
  if (Array.isArray(left)) {
    if (!Array.isArray(right) || left.length !== right.length) return false;
    run.budget.spend(left.length / VALUES_PER_STEP);
    return left.every((item, index) => equal(item, right[index], run));
  }
  if (!isRecord(left) || !isRecord(right)) return false;
  const keys = Object.keys(left);
  const { length } = Object.keys(right);
  run.budget.spend((keys.length + length) / VALUES_PER_STEP);
  return (
    keys.length === length &&
    keys.every((key) => Object.hasOwn(right, key) && equal(left[key], right[key], run))
  );
}

/** Makes a value fit to leave the evaluation. What the host handed in is not looked into. */
export function release(value: unknown, run: Run): unknown {
  if (typeof value === 'object' && value !== null && run.owns(value)) clean(value, run);
  return plain(value);
}

/** Makes a value fit to be stored in `holder`. */
export function admit(value: unknown, holder: object, run: Run): unknown {
  if (!run.mayChange(holder)) throw new TypeError('an expression cannot change its variables here');
  clean(value, run, holder);
  return plain(value);
}

function plain(value: unknown): unknown {
  return value instanceof WholeDecimal ? value.value : (value ?? null);
}

/** Pays for a part each time it occurs: a list that holds another twice, forty times over, is cheap to make. */
function clean(value: unknown, run: Run, holder?: object): void {
  const waiting = [value];
  while (waiting.length > 0) {
    const next = waiting.pop();
    if (!Array.isArray(next) && !isRecord(next)) continue;
    if (next === holder) throw new TypeError('a list or map cannot contain itself');
    const children: unknown[] = Array.isArray(next) ? next : Object.values(next);
    run.budget.spend((children.length + 1) / VALUES_PER_STEP);
    let isPlain = true;
    for (const child of children) {
      if (child instanceof WholeDecimal || child === undefined) isPlain = false;
      else if (typeof child === 'object') waiting.push(child);
      else if (typeof child === 'string') run.budget.scan(child.length / VALUES_PER_STEP);
    }
    if (isPlain || !run.owns(next)) continue;
    for (const [key, child] of Object.entries(next)) setMember(next, key, plain(child));
  }
}
