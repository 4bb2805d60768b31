import { Decimal } from '../formats/decimal.js';
import { Markup } from './markup.js';
import { fail } from './problem.js';
import type { Caller } from './scope.js';
import { isSequence, type Sequence } from './sequences.js';
import type { Definition } from './syntax/tree.js';

/** What a template computes is a safe integer or a `Decimal`. Only the model has binary fractions. */
export type Numeric = number | Decimal;

/** What a template makes is a `Map`, which keeps the order of keys that look like numbers. */
export type Hash = Map<string, unknown> | Readonly<Record<string, unknown>>;

export type MomentKind = 'date' | 'time' | 'datetime';

export class Moment {
  constructor(
    readonly instant: number,
    readonly kind: MomentKind,
  ) {}
}

/** A macro or function. */
export class Routine {
  constructor(
    readonly definition: Definition,
    readonly call: (args: unknown[], named?: Map<string, unknown>, caller?: Caller) => unknown,
  ) {}
}

/** What `?matches` gives: both a boolean and the sequence of all matches. */
export class Matches {
  constructor(
    readonly whole: Match | undefined,
    readonly all: Match[],
  ) {}
}

/** A string that also has `?groups`. */
export class Match {
  constructor(readonly groups: (string | undefined)[]) {}
}

/** What `missing!` gives: an empty string, sequence and hash at once. */
export const NOTHING = Symbol('nothing');

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || value instanceof Decimal;
}

export function asString(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (value instanceof Match) return value.groups[0];
  return value === NOTHING ? '' : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  if (value instanceof Matches) return value.whole !== undefined;
  return typeof value === 'boolean' ? value : undefined;
}

export function asSequence(value: unknown): Sequence | undefined {
  if (value instanceof Matches) return value.all;
  if (value === NOTHING) return [];
  return isSequence(value) ? value : undefined;
}

export function asMoment(value: unknown): Moment | undefined {
  if (value instanceof Date) return new Moment(value.getTime(), 'datetime');
  return value instanceof Moment ? value : undefined;
}

export function asHash(value: unknown): Hash | undefined {
  if (value === NOTHING) return {};
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || value instanceof Map;
  return isPlain || kindOf(value) === 'a hash' ? (value as Hash) : undefined;
}

export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (asString(value) !== undefined) return 'a string';
  if (isNumeric(value)) return 'a number';
  if (asBoolean(value) !== undefined) return 'a boolean';
  if (isSequence(value)) return 'a sequence';
  if (asMoment(value)) return 'a date';
  if (value instanceof Markup) return 'markup';
  if (value instanceof Routine) return `a ${value.definition.type}`;
  return typeof value === 'object' ? 'a hash' : 'a value that templates cannot use';
}

export function mismatch(wanted: string, value: unknown): never {
  return fail(`expected ${wanted}, but found ${kindOf(value)}`);
}

export const needString = (value: unknown): string => asString(value) ?? mismatch('a string', value);
export const needBoolean = (value: unknown): boolean => asBoolean(value) ?? mismatch('a boolean', value);
export const needSequence = (value: unknown): Sequence => asSequence(value) ?? mismatch('a sequence', value);
export const needHash = (value: unknown): Hash => asHash(value) ?? mismatch('a hash', value);
export const needMoment = (value: unknown): Moment => asMoment(value) ?? mismatch('a date', value);
export const needNumber = (value: unknown): Numeric =>
  isNumeric(value) ? value : mismatch('a number', value);

/** Any fraction is dropped. */
export function needInteger(value: unknown): number {
  const number = needNumber(value);
  return Math.trunc(number instanceof Decimal ? number.toNumber() : number) || 0;
}

export function keysIn(hash: Hash): string[] {
  return hash instanceof Map ? [...hash.keys()] : Object.keys(hash);
}
