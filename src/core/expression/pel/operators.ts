import { joinTexts, needList, needNumber, needNumeric, parseNumber, toText } from '../java/convert.js';
import { java } from '../java/language.js';
import { matchesWhole } from '../java/pattern.js';
import { repeat } from '../java/text-methods.js';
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
} from '../java/values.js';
import type { BinaryOperator, Run, UnaryOperator } from '../run.js';
import { isNothing } from '../values.js';
import { BareIndex } from './members.js';

const TRUE_TEXT = /^(?:true|on|yes|1)$/i;
const FALSE_TEXT = /^(?:false|off|no|0)$/i;

export function isTrue(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string' && TRUE_TEXT.test(value.trim())) return true;
  if (typeof value === 'string' && FALSE_TEXT.test(value.trim())) return false;
  throw new TypeError(`true or false is needed, not ${describe(value)}`);
}

const add = arithmetic('+', (a, b) => a + b);
const subtract = arithmetic('-', (a, b) => a - b);
const multiply = arithmetic('*', (a, b) => a * b);

export const unary: Readonly<Record<string, UnaryOperator>> = {
  ...java.unary,
  truth: isTrue,
  last: (values) => needList(values).at(-1),
  '!': (value) => !isTrue(value),
  '-': (value, run) => subtract(0, value, run),
  '+': (value, run) => add(0, value, run),
};

export const binary: Readonly<Record<string, BinaryOperator>> = {
  '&&': (_, right) => right,
  '||': (_, right) => right,
  '?:': (_, right) => right,
  '??': (_, right) => right,
  '==': equal,
  '!=': (left, right, run) => !equal(left, right, run),
  '<': (left, right, run) => compare(left, right, run) < 0,
  '<=': (left, right, run) => compare(left, right, run) <= 0,
  '>': (left, right, run) => compare(left, right, run) > 0,
  '>=': (left, right, run) => compare(left, right, run) >= 0,
  '+'(left, right, run) {
    if (!isSumOfTexts(left, right)) return addOrJoin(left, right, run);
    const remedy = `To add them, write a * 1 + b * 1. To join them, write '' + a + b`;
    throw new TypeError(`"+" would join ${describe(left)} and ${describe(right)}. ${remedy}`);
  },
  addOrJoin,
  '-': subtract,
  '++': add,
  '--': subtract,
  // A text with a digit is an amount, as from a currency field or a CSV cell.
  '*': (left, right, run) =>
    (typeof left === 'string' && /\d/.test(left) ? multiply : multiplyOrRepeat)(left, right, run),
  multiplyOrRepeat,
  '/': arithmetic('/', (a, b) => a / b),
  '%': arithmetic('%', (a, b) => a % b),
  '^': arithmetic('^', (a, b) => a ** b),
  matches(text, pattern, run) {
    if (isNothing(text) || typeof pattern !== 'string') throw mismatch('matches', text, pattern);
    return matchesWhole(toOperandText(text, run), pattern, run);
  },
  between(value, range, run) {
    if (!Array.isArray(range) || range.length !== 2)
      throw new TypeError('"between" needs a list of two values');
    return compare(value, range[0], run) >= 0 && compare(value, range[1], run) <= 0;
  },
  bare: (root, name) => new BareIndex(root, String(name)),
  endLine: (value, ending, run) => (typeof value === 'string' ? run.made(value + String(ending)) : value),
};

export const shortCircuits = {
  ...java.shortCircuits,
  '?:': (left: unknown): boolean => !isNothing(left) && left !== '',
  '??': (left: unknown): boolean => !isNothing(left),
};

function addOrJoin(left: unknown, right: unknown, run: Run): unknown {
  return typeof left === 'string' || typeof right === 'string'
    ? run.made(toOperandText(left, run) + toOperandText(right, run))
    : add(left, right, run);
}

function multiplyOrRepeat(left: unknown, right: unknown, run: Run): unknown {
  return typeof left === 'string' && isInteger(right)
    ? run.made(repeat(left, Math.max(0, needNumber(right)), run))
    : multiply(left, right, run);
}

/** Nobody means to join "12.50" and 2 into "12.502". Whole numbers in texts, such as parts of a code, are joined. */
function isSumOfTexts(left: unknown, right: unknown): boolean {
  const isAmount = (value: unknown): boolean => typeof value === 'string' && /^\s*-?\d+\.\d+\s*$/.test(value);
  return (isAmount(left) || isAmount(right)) && spellsNumber(left) && spellsNumber(right);
}

function spellsNumber(value: unknown): boolean {
  return isNumeric(value) || (typeof value === 'string' && parseNumber(value) !== undefined);
}

function arithmetic(symbol: string, apply: (a: number, b: number) => number): BinaryOperator {
  const divides = symbol === '/' || symbol === '%';
  return (a, b) => {
    if (!spellsNumber(a) || !spellsNumber(b)) throw mismatch(symbol, a, b);
    const [left, right] = [needNumeric(a), needNumeric(b)];
    const long = calculateLong(symbol, left, right);
    if (long !== undefined) return long;
    const result = apply(numberOf(left), numberOf(right));
    if (!isInteger(left) || !isInteger(right)) return decimal(result);
    if (divides && right === 0) throw new RangeError('division by zero');
    return integer(Math.trunc(result));
  };
}

/** Null comes before everything else. */
function compare(left: unknown, right: unknown, run: Run): number {
  if (isNothing(left) || isNothing(right)) return Number(isNothing(right)) - Number(isNothing(left));
  if (isNumeric(left) && isNumeric(right)) return compareNumeric(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (typeof left !== 'string' || typeof right !== 'string') {
    const remedy =
      spellsNumber(left) && spellsNumber(right) ? '. Multiply the text by 1 to make it a number' : '';
    throw new TypeError(`cannot compare ${describe(left)} with ${describe(right)}${remedy}`);
  }
  run.budget.scan(left.length);
  return left < right ? -1 : Number(left > right);
}

/** Spring converts a list to its items with commas between them. */
function toOperandText(value: unknown, run: Run): string {
  if (!Array.isArray(value)) return toText(value, run);
  return joinTexts(
    value.map((item) => toOperandText(item, run)),
    ',',
    run,
  );
}

function mismatch(symbol: string, left: unknown, right: unknown): TypeError {
  return new TypeError(`"${symbol}" cannot be used on ${describe(left)} and ${describe(right)}`);
}
