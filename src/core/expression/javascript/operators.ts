import { numberFrom } from '../../exact-number.js';
import { isExact, isNumber, sameJson } from '../../json.js';
import { compareNumbers } from '../../validation/compare-numbers.js';
import { isCallable } from '../call.js';
import type { BinaryOperator, Language, Run, UnaryOperator } from '../run.js';
import { isNothing } from '../values.js';
import { Builtin } from './builtin.js';
import { concat, describe, isPrimitive, keys, toNumber, toPrimitive, toText } from './convert.js';
import { newRegExp } from './library/regexp.js';
import { hasOwn } from './write.js';

export const unary: Record<string, UnaryOperator> = {
  '!': (value) => !value,
  '+': toNumber,
  '-': (value, run) => -toNumber(value, run),
  '~': (value, run) => ~toNumber(value, run),
  typeof: (value) => (isCallable(value) ? 'function' : isExact(value) ? 'number' : typeof value),
  void: () => undefined,
  keys,
  digits: (text, run) => numberFrom(toText(text, run)),
};

export const shortCircuits: Language['shortCircuits'] = {
  '&&': (left) => !left,
  '||': (left) => Boolean(left),
  '??': (left) => !isNothing(left),
};

const rightSide: BinaryOperator = (_, right) => right;

export const binary: Record<string, BinaryOperator> = {
  '&&': rightSide,
  '||': rightSide,
  '??': rightSide,
  ',': rightSide,
  '+': add,
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => a / b),
  '%': numeric((a, b) => a % b),
  '**': numeric((a, b) => a ** b),
  '&': numeric((a, b) => a & b),
  '|': numeric((a, b) => a | b),
  '^': numeric((a, b) => a ^ b),
  '<<': numeric((a, b) => a << b),
  '>>': numeric((a, b) => a >> b),
  '>>>': numeric((a, b) => a >>> b),
  '<': relation((a, b) => a < b),
  '<=': relation((a, b) => a <= b),
  '>': relation((a, b) => a > b),
  '>=': relation((a, b) => a >= b),
  '===': same,
  '!==': (left, right, run) => !same(left, right, run),
  '==': alike,
  '!=': (left, right, run) => !alike(left, right, run),
  in(key, target, run) {
    if (isPrimitive(target)) throw new TypeError(`"in" cannot search ${describe(target)}`);
    return hasOwn(target, toText(key, run));
  },
  instanceof(value, type) {
    const isInstance = type instanceof Builtin && type.abilities.isInstance;
    if (!isInstance) throw new TypeError('"instanceof" needs a built-in type, such as Date or Error');
    return isInstance(value);
  },
  new(type, args, run) {
    const construct = type instanceof Builtin && type.abilities.construct;
    if (!construct)
      throw new TypeError('"new" is supported only for Array, Date, RegExp, Set and the errors');
    return construct(args as unknown[], run);
  },
  concat: (left, right, run) => concat(toText(left, run), toText(right, run), run),
  regex: (pattern, flags, run) => newRegExp([pattern, flags], run),
};

/** On primitives the engine's operator is safe, and knows when to compare as text; so the types fib. */
function numeric(apply: (a: number, b: number) => unknown): BinaryOperator {
  return (left, right, run) =>
    apply(toPrimitive(left, run, 'number') as number, toPrimitive(right, run, 'number') as number);
}

function relation(apply: (a: number, b: number) => boolean): BinaryOperator {
  const onPrimitives = numeric(apply);
  return (left, right, run) =>
    isNumber(left) && isNumber(right)
      ? apply(compareNumbers(left, right), 0)
      : onPrimitives(left, right, run);
}

function add(left: unknown, right: unknown, run: Run): unknown {
  const a = toPrimitive(left, run);
  const b = toPrimitive(right, run);
  const isText = (typeof a === 'string' && !isExact(left)) || (typeof b === 'string' && !isExact(right));
  if (isText) return concat(String(a), String(b), run);
  return Number(a) + Number(b);
}

function same(left: unknown, right: unknown, run: Run): boolean {
  if (typeof left === 'string' && typeof right === 'string')
    run.budget.scan(Math.min(left.length, right.length));
  return isExact(left) || isExact(right) ? sameJson(left, right) : left === right;
}

function alike(left: unknown, right: unknown, run: Run): boolean {
  if (isNothing(left) || isNothing(right)) return isNothing(left) && isNothing(right);
  if (isExact(left) || isExact(right)) {
    const [a, b] = [left, right].map((side) => (typeof side === 'string' ? numberFrom(side) : side));
    return sameJson(a, b);
  }
  if (!isPrimitive(left) && !isPrimitive(right)) return left === right;
  return toPrimitive(left, run) == toPrimitive(right, run);
}
