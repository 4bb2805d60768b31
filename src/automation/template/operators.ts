import { calculate, compareNumbers } from './arithmetic.js';
import { allowText } from './budget.js';
import { displayOrMarkup } from './display.js';
import { Markup, toMarkup } from './markup.js';
import { fail } from './problem.js';
import type { Rendering } from './rendering.js';
import { joinSequences, Range } from './sequences.js';
import type { Comparison } from './syntax/tree.js';
import { asBoolean, asHash, asMoment, asSequence, asString, isNumeric, kindOf, NOTHING } from './values.js';

export function add(left: unknown, right: unknown, rendering: Rendering): unknown {
  if (isNumeric(left) && isNumeric(right)) return calculate('+', left, right, rendering.budget);
  if (typeof left !== 'string' && (left !== NOTHING || right !== NOTHING)) {
    const [first, second] = [asSequence(left), asSequence(right)];
    if (first && second) return joinSequences(first, second, rendering.budget);
    const [base, extra] = [asHash(left), asHash(right)];
    if (base && extra) return new Map([...rendering.entries(base), ...rendering.entries(extra)]);
  }
  return concatenate(displayOrMarkup(left, rendering), displayOrMarkup(right, rendering));
}

/** Text that joins markup is escaped. */
export function concatenate(left: string | Markup, right: string | Markup): string | Markup {
  if (left instanceof Markup)
    return new Markup(joinTexts(left.text, toMarkup(right, left.format).text), left.format);
  return right instanceof Markup ? concatenate(toMarkup(left, right.format), right) : joinTexts(left, right);
}

function joinTexts(left: string, right: string): string {
  allowText(left.length + right.length);
  return left + right;
}

export function compare(operator: Comparison, left: unknown, right: unknown, rendering: Rendering): boolean {
  if (operator === '==' || operator === '!=') {
    const isSame =
      same(left, right, rendering) ?? fail(`${kindOf(left)} cannot be compared with ${kindOf(right)}`);
    return isSame === (operator === '==');
  }
  const order =
    orderOf(left, right) ?? fail(`${operator} cannot compare ${kindOf(left)} with ${kindOf(right)}`);
  return order === 0 ? operator.endsWith('=') : order < 0 === operator.startsWith('<');
}

/** `undefined` if the two cannot be compared. */
export function same(left: unknown, right: unknown, { budget }: Rendering): boolean | undefined {
  const [first, second] = [comparedText(left), comparedText(right)];
  if (first !== undefined && second !== undefined) {
    if (first.length === second.length) budget.scan(first.length);
    return first === second;
  }
  if (asBoolean(left) !== undefined && asBoolean(right) !== undefined)
    return asBoolean(left) === asBoolean(right);
  const order = orderOf(left, right);
  return order === undefined ? undefined : order === 0;
}

/** Under the caller's escaping, a captured text is markup that the template takes for a string. */
function comparedText(value: unknown): string | undefined {
  return value instanceof Markup && value.format.isImposed ? (value.value ?? value.text) : asString(value);
}

/** Only numbers and dates have an order. */
export function orderOf(left: unknown, right: unknown): number | undefined {
  if (isNumeric(left) && isNumeric(right)) return compareNumbers(left, right);
  const [first, second] = [asMoment(left), asMoment(right)];
  if (!first || !second) return undefined;
  if (first.kind !== second.kind) fail(`a ${first.kind} cannot be compared with a ${second.kind}`);
  return first.instant - second.instant;
}

export function makeRange(operator: string, first: number, bound: number | undefined): Range {
  if (bound === undefined) return new Range(first, 2 ** 31 - 1, 1, true);
  if (operator === '..*') return new Range(first, Math.abs(bound), bound < 0 ? -1 : 1, true);
  return new Range(first, Math.abs(bound - first) + (operator === '..' ? 1 : 0), bound < first ? -1 : 1);
}
