import { numberFrom, type ExactNumber } from '../exact-number.js';
import { asNumber, isList, isNumber, sameJson, type Json } from '../json.js';
import type { Choice } from '../schema/choices.js';
import type { Comparison, Condition, FieldAction } from '../schema/conditions.js';
import type { DataPath } from '../schema/data-path.js';
import { isCheckbox } from '../schema/field-spec.js';
import { compareNumbers } from '../validation/compare-numbers.js';
import type { Field } from './field.js';
import { follow, readPath } from './lookup.js';

/** The actions in force. A field with `show` rules of which none holds is under `hide`. */
export function activeActions(field: Field): Set<FieldAction> {
  const rules = field.spec.rules ?? [];
  const actions = new Set(
    rules.filter(({ condition }) => holds(condition, field)).map(({ action }) => action),
  );
  if (!actions.has('show') && rules.some(({ action }) => action === 'show')) actions.add('hide');
  return actions;
}

export function offeredChoices(field: Field): readonly Choice[] | undefined {
  const all = field.loadedChoices.value ?? field.spec.choices;
  return all && underOptionRules(all, field);
}

/** These choices, less those that the field's `conditional_options` hide, and with those marked that they disable. */
export function underOptionRules(all: readonly Choice[], field: Field): readonly Choice[] {
  const { optionRules } = field.spec;
  if (!optionRules) return all;
  const rules = optionRules.map((rule) => ({ ...rule, met: holds(rule.condition, field) }));
  return all.flatMap((choice) => {
    const own = rules.filter(({ options }) => options.some((option) => sameJson(option, choice.value)));
    const met = (wanted: string): boolean => own.some((rule) => rule.action === wanted && rule.met);
    if (met('hide') || (!met('show') && own.some(({ action }) => action === 'show'))) return [];
    return met('disable') ? { ...choice, disabled: true } : choice;
  });
}

function holds(condition: Condition, field: Field): boolean {
  if ('junction' in condition) {
    const met = (inner: Condition): boolean => holds(inner, field);
    if (condition.junction === 'and') return condition.conditions.every(met);
    return condition.conditions.some(met) === (condition.junction === 'or');
  }
  const other = condition.valuePath ? operand(field, condition.valuePath) : condition.value;
  return compare(operand(field, condition.path), condition.compare, other);
}

/** A checkbox that was never ticked looks like one that was unticked, so both read as `false`. */
function operand(from: Field, path: DataPath): Json | undefined {
  const { field, rest } = follow(from, path);
  return readPath(from, path) ?? (!rest.length && isCheckbox(field.spec) ? false : undefined);
}

export function compare(left: Json | undefined, comparison: Comparison, right: Json | undefined): boolean {
  switch (comparison) {
    case 'eq':
      return equal(left, right);
    case 'ne':
      return !equal(left, right);
    case 'gt':
      return order(left, right) > 0;
    case 'gte':
      return order(left, right) >= 0;
    case 'lt':
      return order(left, right) < 0;
    case 'lte':
      return order(left, right) <= 0;
    case 'includes':
      if (isList(left)) return left.some((item) => equal(item, right));
      return typeof left === 'string' && typeof right === 'string' && left.includes(right);
  }
}

function equal(left: Json | undefined, right: Json | undefined): boolean {
  if (isNumber(left) || isNumber(right)) return order(left, right) === 0;
  return sameJson(left ?? '', right ?? '');
}

/** NaN where there is no order, as with an absent value. Currency is stored as text and compares as a number. */
function order(left: Json | undefined, right: Json | undefined): number {
  const difference = compareNumbers(numberIn(left), numberIn(right));
  if (!Number.isNaN(difference) || typeof left !== 'string' || typeof right !== 'string') return difference;
  const instants = [left, right].map((text) => (/^\d{4}-\d\d-\d\dT/.test(text) ? Date.parse(text) : NaN));
  const interval = (instants[0] ?? NaN) - (instants[1] ?? NaN);
  return Number.isNaN(interval) ? Number(left > right) - Number(left < right) : interval;
}

function numberIn(value: Json | undefined): number | ExactNumber {
  if (isNumber(value)) return value;
  return typeof value === 'string' && asNumber(value) !== undefined ? numberFrom(value) : NaN;
}
