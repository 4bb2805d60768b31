import { joinTexts, needList, needNumber, toText } from '../java/convert.js';
import { java } from '../java/language.js';
import { matchesWhole } from '../java/pattern.js';
import { repeat } from '../java/text-methods.js';
import { decimal, describe, equal, integer, isInteger, isNumeric, numberOf } from '../java/values.js';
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
  '+': (left, right, run) =>
    typeof left === 'string' || typeof right === 'string'
      ? run.made(toOperandText(left, run) + toOperandText(right, run))
      : add(left, right, run),
  '-': subtract,
  '++': add,
  '--': subtract,
  '*': (left, right, run) =>
    typeof left === 'string' && isInteger(right)
      ? run.made(repeat(left, Math.max(0, needNumber(right)), run))
      : multiply(left, right, run),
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

function arithmetic(symbol: string, apply: (a: number, b: number) => number): BinaryOperator {
  const divides = symbol === '/' || symbol === '%';
  return (left, right) => {
    if (!isNumeric(left) || !isNumeric(right)) throw mismatch(symbol, left, right);
    const result = apply(numberOf(left), numberOf(right));
    if (!isInteger(left) || !isInteger(right)) return decimal(result);
    if (divides && right === 0) throw new RangeError('division by zero');
    return integer(Math.trunc(result));
  };
}

/** Null comes before everything else. */
function compare(left: unknown, right: unknown, run: Run): number {
  if (isNothing(left) || isNothing(right)) return Number(isNothing(right)) - Number(isNothing(left));
  if (isNumeric(left) && isNumeric(right)) return numberOf(left) - numberOf(right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return Number(left) - Number(right);
  if (typeof left !== 'string' || typeof right !== 'string') {
    throw new TypeError(`cannot compare ${describe(left)} with ${describe(right)}`);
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
