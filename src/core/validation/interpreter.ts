import type { ExactNumber } from '../exact-number.js';
import { hasType, isExact, isList, isNumber, isObject, keysOf, sameJson, type Json } from '../json.js';
import { safePattern } from '../schema/graph/pattern.js';
import type { Assertions, NumberLimit } from '../schema/schema.js';
import { compareNumbers } from './compare-numbers.js';
import { fitsFormat } from './formats.js';
import { isMultipleOf } from './multiple-of.js';

export type AssertionName = Exclude<keyof Assertions, 'exact'>;

/** Names the assertions that a value breaks, in their order. A wrong type is named alone. */
export type Engine = (assertions: Assertions, value: Json) => readonly AssertionName[];

export type MaskCheck = (text: string, mask: string) => boolean;

const NONE: readonly AssertionName[] = [];
const patterns = new WeakMap<Assertions, RegExp | undefined>();

/**
 * The engine that needs no `eval`. Without `fitsMask`, a masked text always passes; so does any text, until
 * the guard that its pattern needs is loaded.
 */
export function createInterpreter(fitsMask: MaskCheck = () => true): Engine {
  return (assertions, value) => {
    if (assertions.type?.some((type) => hasType(value, type)) === false) return ['type'];
    let broken = NONE;
    for (const key in assertions) {
      const name = key as AssertionName;
      if (name !== 'type' && !holds(name, assertions as Required<Assertions>, value, fitsMask)) {
        broken = [...broken, name];
      }
    }
    return broken;
  };
}

function holds(name: AssertionName, rules: Required<Assertions>, value: Json, fitsMask: MaskCheck): boolean {
  if (name === 'const') return sameJson(rules.const, value);
  if (name === 'enum') return rules.enum.some((option) => sameJson(option, value));
  if (typeof value === 'string') return holdsForText(name, rules, value, fitsMask);
  if (isNumber(value)) return holdsForNumber(name, rules, value);
  if (isList(value)) {
    if (name === 'minItems') return value.length >= rules.minItems;
    if (name === 'maxItems') return value.length <= rules.maxItems;
  } else if (isObject(value)) {
    if (name === 'minProperties') return keysOf(value).length >= rules.minProperties;
    if (name === 'maxProperties') return keysOf(value).length <= rules.maxProperties;
  }
  return true;
}

function holdsForText(
  name: AssertionName,
  rules: Required<Assertions>,
  text: string,
  fits: MaskCheck,
): boolean {
  switch (name) {
    // A character takes one or two UTF-16 units, so most texts need no counting.
    case 'minLength':
      return text.length >= 2 * rules.minLength || countCharacters(text) >= rules.minLength;
    case 'maxLength':
      return text.length <= rules.maxLength || countCharacters(text) <= rules.maxLength;
    case 'pattern':
      return patternOf(rules)?.test(text) ?? true;
    case 'format':
      return Object.hasOwn(rules, 'mask') || fitsFormat(rules.format, text);
    case 'mask':
      return fits(text, rules.mask);
    default:
      return true;
  }
}

function holdsForNumber(
  name: AssertionName,
  rules: Required<Assertions>,
  number: number | ExactNumber,
): boolean {
  switch (name) {
    case 'minimum':
      return compareNumbers(number, limitFor(number, name, rules)) >= 0;
    case 'maximum':
      return compareNumbers(number, limitFor(number, name, rules)) <= 0;
    case 'exclusiveMinimum':
      return compareNumbers(number, limitFor(number, name, rules)) > 0;
    case 'exclusiveMaximum':
      return compareNumbers(number, limitFor(number, name, rules)) < 0;
    case 'multipleOf':
      return isMultipleOf(number, limitFor(number, name, rules));
    case 'format':
      return fitsFormat(rules.format, Number(number));
    default:
      return true;
  }
}

/** Generators write 0.1 as 0.10000000000000001, so a long fraction binds only a number that is long too. */
function limitFor(number: number | ExactNumber, name: NumberLimit, rules: Assertions): number | ExactNumber {
  const exact = rules.exact?.[name];
  return exact && (isExact(number) || hasType(exact, 'integer')) ? exact : (rules[name] ?? 0);
}

function countCharacters(text: string): number {
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, ' ').length;
}

function patternOf(rules: Required<Assertions>): RegExp | undefined {
  let pattern = patterns.get(rules);
  if (!pattern) patterns.set(rules, (pattern = safePattern(rules.pattern)));
  return pattern;
}
