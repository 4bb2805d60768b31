import { toOmniError } from '../errors.js';
import { asNumber, copyJson, isList, member, textOf, type Json, type JsonType } from '../json.js';
import { withoutFloatNoise } from '../numbers/decimal.js';
import { defersDefaults } from './closing.js';
import type { Field } from './field.js';
import { enclosingObject } from './lookup.js';

/** Blanks and text that is no number count as nothing. */
export function sum(values: unknown): number {
  const numbers = isList(values) ? values.map((value) => asNumber(value) ?? 0) : [];
  return withoutFloatNoise(numbers.reduce((total, number) => withoutFloatNoise(total + number), 0));
}

/** What a formula sees of a field with no value. A missing number stays missing, and so does the result. */
const BLANKS: Partial<Record<JsonType, Json>> = { string: '', array: [], object: {}, boolean: false };

/** The value of a field's `metadata.calculate`, or nothing while the field is to be left alone. */
export function calculate(field: Field): { value: Json | undefined } | undefined {
  const outer = enclosingObject(field);
  if ((outer.value.value ?? null) === null && defersDefaults(outer)) return undefined;
  const formula = field.form.definition.expression(textOf(field.spec.options.calculate));
  const operands = [...formula.names].flatMap((name) => operand(outer, name));
  const variables = Object.fromEntries(operands.map(({ name, value, blank }) => [name, value ?? blank]));
  const missing = operands.filter(({ value }) => value === undefined).length;
  try {
    const result = formula.evaluate({ sum, ...variables });
    const isMadeOfBlanks = typeof result === 'string' && missing > 0 && missing === operands.length;
    return { value: isMadeOfBlanks ? undefined : stored(result, field) };
  } catch (thrown) {
    if (!missing) field.form.report(toOmniError(thrown));
    return { value: undefined };
  }
}

/** A name is a sibling, or else a field of an object further out. */
function operand(outer: Field, name: string): { name: string; value: Json | undefined; blank?: Json }[] {
  for (const scope of outer.lineage().reverse()) {
    const child = scope.child(name);
    if (!child) continue;
    const { type, variant } = child.spec;
    const value = child.value.value ?? undefined;
    if (variant === 'currency' || variant === 'slider') return [{ name, value: asNumber(value) }];
    return [{ name, value, blank: type && BLANKS[type] }];
  }
  const unnamed = member(outer.value.value, name);
  return unnamed === undefined ? [] : [{ name, value: unnamed }];
}

function stored(result: unknown, { spec }: Field): Json | undefined {
  if (typeof result !== 'number') return result === '' ? undefined : (copyJson(result) ?? undefined);
  if (!Number.isFinite(result)) return undefined;
  const number = withoutFloatNoise(result);
  if (spec.type !== 'string') return number;
  return spec.variant === 'currency'
    ? (Math.round(withoutFloatNoise(number * 100)) / 100).toFixed(2)
    : String(number);
}
