import { needNumeric, toText } from '../java/convert.js';
import { java } from '../java/language.js';
import {
  calculateLong,
  compareNumeric,
  decimal,
  describe,
  equal,
  integer,
  isInteger,
  isNumeric,
  numberOf,
  type Numeric,
} from '../java/values.js';
import type { BinaryOperator, Run, UnaryOperator } from '../run.js';
import { isNothing, isRecord } from '../values.js';

export function isTrue(value: unknown): boolean {
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  if (typeof value === 'boolean' || isNothing(value)) return value === true;
  throw new TypeError(`true or false is needed, not ${describe(value)}`);
}

const subtract = arithmetic('-', (a, b) => a - b);
const remainder = arithmetic('%', (a, b, isWhole) => {
  if (isWhole && b === 0) throw new RangeError('division by zero');
  return a % b;
});

export const unary: Readonly<Record<string, UnaryOperator>> = {
  ...java.unary,
  truth: isTrue,
  '!': (value) => !isTrue(value),
  '-': (value, run) => subtract(0, value, run),
  empty(value, run) {
    if (isRecord(value)) return run.made(Object.keys(value)).length === 0;
    return isNothing(value) || value === '' || (Array.isArray(value) && value.length === 0);
  },
};

export const binary: Readonly<Record<string, BinaryOperator>> = {
  '&&': (_, right) => right,
  '||': (_, right) => right,
  '==': same,
  '!=': (left, right, run) => !same(left, right, run),
  '<': (left, right, run) => compare(left, right, run) < 0,
  '<=': (left, right, run) => compare(left, right, run) <= 0,
  '>': (left, right, run) => compare(left, right, run) > 0,
  '>=': (left, right, run) => compare(left, right, run) >= 0,
  '+': arithmetic('+', (a, b) => a + b),
  '-': subtract,
  '*': arithmetic('*', (a, b) => a * b),
  '/': (left, right) => (bothNull(left, right) ? 0 : decimal(toNumber(left) / toNumber(right))),
  '%': (left, right, run) => (bothNull(left, right) ? 0 : remainder(left, right, run)),
};

/** Null and the empty text count as 0, and a text as the number that it spells. */
function toNumeric(value: unknown): Numeric {
  if (isNumeric(value)) return value;
  if (isNothing(value) || value === '') return 0;
  return needNumeric(value);
}

function toNumber(value: unknown): number {
  return numberOf(toNumeric(value));
}

function arithmetic(
  symbol: string,
  apply: (a: number, b: number, isWhole: boolean) => number,
): BinaryOperator {
  return (left, right) => {
    const [a, b] = [toNumeric(left), toNumeric(right)];
    const long = calculateLong(symbol, a, b);
    if (long !== undefined) return long;
    const isWhole = isInteger(a) && isInteger(b);
    const result = apply(numberOf(a), numberOf(b), isWhole);
    return isWhole ? integer(result) : decimal(result);
  };
}

function bothNull(left: unknown, right: unknown): boolean {
  return isNothing(left) && isNothing(right);
}

function same(left: unknown, right: unknown, run: Run): boolean {
  if (isNothing(left) || isNothing(right)) return bothNull(left, right);
  if (isNumeric(left) || isNumeric(right)) return compare(left, right, run) === 0;
  if (typeof left === 'boolean' || typeof right === 'boolean') return isTrue(left) === isTrue(right);
  if (typeof left !== 'string' && typeof right !== 'string') return equal(left, right, run);
  return equal(toText(left, run), toText(right, run), run);
}

/** Null is neither less nor more than anything, which NaN expresses. */
function compare(left: unknown, right: unknown, run: Run): number {
  if (isNothing(left) || isNothing(right)) return bothNull(left, right) ? 0 : NaN;
  if (isNumeric(left) || isNumeric(right)) return compareNumeric(toNumeric(left), toNumeric(right));
  if (typeof left === 'boolean' || typeof right === 'boolean')
    return Number(isTrue(left)) - Number(isTrue(right));
  if (typeof left !== 'string' && typeof right !== 'string') {
    throw new TypeError(`cannot compare ${describe(left)} with ${describe(right)}`);
  }
  const [a, b] = [toText(left, run), toText(right, run)];
  run.budget.scan(a.length);
  return a < b ? -1 : Number(a > b);
}
