import { isList, isObject, member, sameJson, type Json, type JsonObject } from '../json.js';
import { partsOf, sharedConstants } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Union } from '../schema/unions.js';
import { blankOf } from './definition.js';
import type { Field, Typed } from './field.js';
import { absence, canVanish } from './leftovers.js';
import type { Outline } from './outline.js';
import type { Write } from './patch.js';
import { chosenAt } from './picks.js';

/** The user entered a value, or cleared the field with `undefined`. */
export function setValue(field: Field, value: Json | undefined, typed?: Typed): void {
  const before = field.value.peek();
  if (field.origin !== 'user') field.blank = isEmpty(before) ? before : undefined;
  field.form.edit(field, () => {
    field.form.problems.noteSpaces(field, value);
    field.form.problems.setTyped(field, typed);
    // Nothing is written yet, so what `required` calls for is still due when its object is entered.
    if (value === undefined && field.parent?.isAbsent) field.form.defaults.await(field, false);
    if (value !== undefined) return [{ field, value }];
    const { blank, parent, form, slot } = field;
    const returns =
      blank !== undefined && !parent?.isAbsent && form.definition.accepts(slot.value.schemas, blank);
    return [returns ? { field, value: blank } : clearing(field)];
  });
}

function isEmpty(value: Json | undefined): boolean {
  return ['', [], {}].some((empty) => sameJson(empty, value));
}

/** Gives a closed object its fields. */
export function open(field: Field): void {
  setValue(field, blankOf(field.spec));
}

/** Takes a whole object out of the data, and closes it again if it can be closed. */
export function remove(field: Field): void {
  field.form.edit(field, () => {
    field.form.problems.forgetInput(field);
    field.closed.value = true;
    return [clearing(field)];
  });
}

/** The user picked a branch of a `oneOf`, or none. The value of the branch left behind is kept for its return. */
export function pickBranch(field: Field, union: Union, branch: Schema | undefined): void {
  const { picks, handover } = field.form.tree;
  const left = chosenAt(field, union);
  if (branch === left) return;
  field.form.edit(field, () => {
    const value = field.value.value;
    const next = picks.preview(field, { union, branch }, isObject(value) ? value : undefined);
    const returned = branch && handover.shelf.take(field, branch);
    picks.set(field, { union, branch });
    // Between two objects the shared keys stay; the fields that leave take their own values along.
    if (branch && isObject(value) && next.object && (field.spec.shape === 'object' || !left)) {
      if (left && !next.object.entry) handover.shelf.put(field, { key: left, value: entriesOf(field) });
      return [{ field, value: tagged({ ...(isObject(returned) && returned), ...value }, union, branch) }];
    }
    if (left && (value ?? '') !== '') handover.shelf.put(field, { key: left, value: value ?? null });
    field.form.problems.forgetInput(field);
    field.form.tree.empty(field);
    if (!branch) return [clearing(field)];
    const start = returned ?? firstValue(field, branch, next);
    return [{ field, value: isObject(start) && next.object ? tagged(start, union, branch) : start }];
  });
}

function firstValue(field: Field, branch: Schema, { spec }: Outline): Json | undefined {
  const [constant, other] = sharedConstants(partsOf(branch)) ?? [];
  if (constant !== undefined && other === undefined) return constant;
  if (spec.default !== undefined && field.form.definition.matches(branch, spec.default)) return spec.default;
  const canBeAbsent = spec.shape === 'value' && spec.type !== 'boolean' && isRemovable(field);
  if (!canBeAbsent) return blankOf(spec);
  return spec.nullable && (field.slot.value.required || field.value.value === null) ? null : undefined;
}

/** The object with a tag that names this branch. */
function tagged(object: JsonObject, { tag }: Union, branch: Schema): JsonObject {
  const names = tag?.values.get(branch) ?? [];
  if (!tag || !names.length || names.some((name) => sameJson(name, member(object, tag.key)))) return object;
  return { ...object, [tag.key]: names[0] };
}

function entriesOf(object: Field): JsonObject {
  const entries = object.children.value.filter(({ slot }) => slot.value.role === 'entry');
  return Object.fromEntries(entries.map(({ key, value }) => [key.value, value.value]));
}

/** The write that empties a field. */
function clearing(field: Field): Write {
  const { parent, spec } = field;
  if (!parent) return spec.shape === 'value' ? absence(field) : { field, value: blankOf(spec) };
  if (parent.isAbsent) return { field, value: undefined };
  if (!isRemovable(field)) return { field, value: spec.nullable ? null : blankOf(spec) };
  return field.slot.value.role === 'position' ? clearingPosition(field, parent) : absence(field);
}

function isRemovable(field: Field): boolean {
  const { role } = field.slot.value;
  return role !== 'row' && role !== 'entry';
}

/** A tuple has no holes, so a cleared position holds `null` until nothing follows it. */
function clearingPosition(field: Field, tuple: Field): Write {
  const value = tuple.value.value;
  const items = (isList(value) ? value : []).map((item, index) =>
    String(index) === field.key.value ? null : item,
  );
  const isNeeded = (index: number): boolean => {
    const child = tuple.children.value[index];
    return (
      items[index] !== null ||
      (child !== undefined && child.spec.nullable && (child !== field || child.slot.value.required))
    );
  };
  while (items.length && !isNeeded(items.length - 1)) items.pop();
  return items.length || !canVanish(tuple) ? { field: tuple, value: items } : absence(tuple);
}
