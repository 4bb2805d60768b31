import { numberFrom, type ExactNumber } from '../exact-number.js';
import type { Field } from '../form/field.js';
import type { Message } from '../i18n/messages.js';
import { isNumber, type Json } from '../json.js';
import { CENT_PLACES, placesIn, plainDecimal } from '../numbers/plain-decimal.js';
import { GuardedRegExp } from '../regexp/guarded-regexp.js';
import { compilePattern } from '../schema/graph/pattern.js';
import { compareNumbers } from '../validation/compare-numbers.js';
import { isMultipleOf } from '../validation/multiple-of.js';
import type { FieldCheck } from './check.js';

type Numeric = number | ExactNumber;

const LIMITS = [
  ['minimum', (value: Numeric, limit: Numeric): boolean => compareNumbers(value, limit) >= 0],
  ['maximum', (value: Numeric, limit: Numeric): boolean => compareNumbers(value, limit) <= 0],
  ['exclusiveMinimum', (value: Numeric, limit: Numeric): boolean => compareNumbers(value, limit) > 0],
  ['exclusiveMaximum', (value: Numeric, limit: Numeric): boolean => compareNumbers(value, limit) < 0],
  ['multipleOf', isMultipleOf],
] as const;

export const numberChecks: readonly FieldCheck[] = [
  { applies: ({ variant }) => variant === 'currency' || variant === 'slider', fault: wrongDecimal },
  // No user could mend a calculated amount.
  { applies: ({ variant, readOnly }) => variant === 'currency' && !readOnly, fault: splitCent },
  {
    applies: ({ type, limits }) => (type === 'number' || type === 'integer') && limits.pattern,
    fault: unmatchedPattern,
  },
];

/** JSON Schema passes any text over the limits of numbers. */
function wrongDecimal({ spec }: Field, value: Json | undefined): Message | undefined {
  if (typeof value !== 'string' || value === '') return undefined;
  const decimal = plainDecimal(value);
  if (decimal === undefined || !Number.isFinite(Number(decimal)))
    return { key: spec.variant === 'currency' ? 'amount' : 'number' };
  const number = numberFrom(decimal.replace(/(?<=^-?)0+(?=\d)/, ''));
  for (const [key, holds] of LIMITS) {
    const limit = spec.limits.exact?.[key] ?? spec.limits[key];
    if (limit !== undefined && !holds(number, limit))
      return { key, values: { limit: typeof limit === 'number' ? limit : limit.digits } };
  }
  return undefined;
}

function splitCent(_field: Field, value: Json | undefined): Message | undefined {
  return placesIn(plainDecimal(value) ?? '') > CENT_PLACES ? { key: 'tooManyDecimals' } : undefined;
}

function unmatchedPattern({ spec }: Field, value: Json | undefined): Message | undefined {
  if (!isNumber(value)) return undefined;
  const pattern = new GuardedRegExp(compilePattern(spec.limits.pattern ?? ''));
  const matches = pattern.test(plainDecimal(value) ?? String(value));
  return matches ? undefined : { key: 'pattern' };
}
