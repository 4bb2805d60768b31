import type { Field } from '../form/field.js';
import type { Message } from '../i18n/messages.js';
import type { Json } from '../json.js';
import { CENT_PLACES, placesIn, plainDecimal } from '../numbers/plain-decimal.js';
import { GuardedRegExp } from '../regexp/guarded-regexp.js';
import { compilePattern } from '../schema/graph/pattern.js';
import { isMultipleOf } from '../validation/multiple-of.js';
import type { FieldCheck } from './check.js';

const LIMITS = [
  ['minimum', (value: number, limit: number): boolean => value >= limit],
  ['maximum', (value: number, limit: number): boolean => value <= limit],
  ['exclusiveMinimum', (value: number, limit: number): boolean => value > limit],
  ['exclusiveMaximum', (value: number, limit: number): boolean => value < limit],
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
  const number = Number(plainDecimal(value));
  if (!Number.isFinite(number)) return { key: spec.variant === 'currency' ? 'amount' : 'number' };
  for (const [key, holds] of LIMITS) {
    const limit = spec.limits[key];
    if (limit !== undefined && !holds(number, limit)) return { key, values: { limit } };
  }
  return undefined;
}

function splitCent(_field: Field, value: Json | undefined): Message | undefined {
  return placesIn(plainDecimal(value) ?? '') > CENT_PLACES ? { key: 'tooManyDecimals' } : undefined;
}

function unmatchedPattern({ spec }: Field, value: Json | undefined): Message | undefined {
  if (typeof value !== 'number') return undefined;
  const pattern = new GuardedRegExp(compilePattern(spec.limits.pattern ?? ''));
  const matches = pattern.test(plainDecimal(value) ?? String(value));
  return matches ? undefined : { key: 'pattern' };
}
