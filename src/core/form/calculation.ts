import { OmniError, toOmniError } from '../errors.js';
import { asNumber, copyJson, isExact, isList, member, textOf, type Json, type JsonType } from '../json.js';
import { withoutFloatNoise } from '../numbers/decimal.js';
import type { Expression } from '../expression/javascript/index.js';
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
  const isUnentered = outer.isAbsent && (outer.value.value === null || defersDefaults(outer));
  if (isInCycle(field) || isUnentered) return undefined;
  const value = evaluate(field, outer);
  return { value: value === undefined && field.value.value === null ? null : value };
}

function evaluate(field: Field, outer: Field): Json | undefined {
  const formula = formulaOf(field);
  const operands = [...formula.names].flatMap((name) => operand(outer, name));
  const variables = Object.fromEntries(operands.map(({ name, value, blank }) => [name, value ?? blank]));
  const missing = operands.filter(({ value }) => value === undefined).length;
  try {
    const result = formula.evaluate({ sum, ...variables });
    const isMadeOfBlanks = typeof result === 'string' && missing > 0 && missing === operands.length;
    return isMadeOfBlanks ? undefined : stored(result, field);
  } catch (thrown) {
    if (!missing) field.form.report(toOmniError(thrown));
    return undefined;
  }
}

function formulaOf({ form, spec }: Field): Expression {
  return form.definition.expression(textOf(spec.options.calculate));
}

/** Reports formulas that wait for one another. While their values are empty, nothing else would show it. */
function isInCycle(field: Field): boolean {
  const inputs = calculatedInputs(field);
  if (!inputs.has(field)) return false;
  const members = [...inputs].filter((input) => calculatedInputs(input).has(field));
  const places = members.map(({ slot }) => slot.value.schemas[0]?.place).sort();
  const { uri } = field.form.definition.sources;
  field.form.report(new OmniError('schema', `The formulas at ${places.join(', ')} form a cycle.`, { uri }));
  return true;
}

/** The calculated fields that a formula names, and those that theirs name. */
function calculatedInputs(field: Field): Set<Field> {
  const inputs = new Set<Field>();
  const addInputsOf = (reader: Field): void => {
    for (const name of formulaOf(reader).names) {
      const input = fieldNamed(enclosingObject(reader), name);
      if (input?.spec.options.calculate) inputs.add(input);
    }
  };
  addInputsOf(field);
  inputs.forEach(addInputsOf);
  return inputs;
}

/** A name is a sibling, or else a field of an object further out. */
function fieldNamed(outer: Field | undefined, name: string): Field | undefined {
  return outer && (outer.child(name) ?? fieldNamed(outer.parent, name));
}

function operand(outer: Field, name: string): { name: string; value: Json | undefined; blank?: Json }[] {
  const field = fieldNamed(outer, name);
  if (!field) {
    const unnamed = [outer.value.value, outer.form.context]
      .map((holder) => member(holder, name))
      .find((one) => one !== undefined);
    return unnamed === undefined ? [] : [{ name, value: unnamed }];
  }
  const { type, variant } = field.spec;
  const value = field.value.value ?? undefined;
  if (variant === 'currency' || variant === 'slider') return [{ name, value: asNumber(value) }];
  return [{ name, value, blank: type && BLANKS[type] }];
}

function stored(result: unknown, { spec }: Field): Json | undefined {
  if (isExact(result) && spec.type === 'string') return result.digits;
  if (typeof result !== 'number') return result === '' ? undefined : (copyJson(result) ?? undefined);
  if (!Number.isFinite(result)) return undefined;
  const number = withoutFloatNoise(result);
  if (spec.type !== 'string') return number;
  return spec.variant === 'currency'
    ? (Math.round(withoutFloatNoise(number * 100)) / 100).toFixed(2)
    : String(number);
}
