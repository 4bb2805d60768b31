import { isList, isObject, keysOf, member, type Json } from '../json.js';
import { partsOf, sharedConstants } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Union } from '../schema/unions.js';
import { defersDefaults } from './closing.js';
import { blankOf } from './definition.js';
import type { Field, Typed } from './field.js';
import type { Write } from './patch.js';

/** The user entered a value, or cleared the field with `undefined`. */
export function setValue(field: Field, value: Json | undefined, typed?: Typed): void {
  field.form.edit(field, () => {
    field.form.problems.setTyped(field, typed);
    if (value === undefined) return [clearing(field)];
    const outer = value === false && field.parent;
    return [outer && holdsNothingBut(outer, field, true) ? clearing(outer) : { field, value }];
  });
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
    field.form.tree.revisit(field);
    return [clearing(field)];
  });
}

/** The user picked a branch of a `oneOf`, or none. The value of the branch left behind is kept for its return. */
export function pickBranch(field: Field, union: Union, branch: Schema | undefined): void {
  const { form, parent = field } = field;
  form.edit(field, () => {
    form.problems.forgetInput(field);
    form.tree.picks.set(field, { union, branch });
    form.tree.revisit(field);
    if (!branch) return [clearing(field)];
    const value = field.value.peek();
    const spec = form.definition.specFor(field.slot.peek().schemas, { union, branch });
    // Between two objects the shared keys stay; the fields that leave take their own values along.
    if (isObject(value) && spec.shape === 'object' && field.spec.shape === 'object') return [];
    const key = `${field.key.peek()} as a whole`;
    const [constant, other] = sharedConstants(partsOf(branch)) ?? [];
    const kept =
      constant !== undefined && other === undefined ? constant : form.tree.shelf.take(parent, key, spec);
    if (value !== undefined && value !== null && value !== '') form.tree.shelf.put(parent, key, value);
    if (kept !== undefined) return [{ field, value: kept }];
    form.defaults.await(field);
    const needsValue = spec.shape !== 'value' || spec.type === 'boolean' || !isRemovable(field);
    return [{ field, value: needsValue && field.parent ? blankOf(spec) : undefined }];
  });
}

/** The write that empties a field, or the outermost optional object that would be left with nothing. */
export function clearing(field: Field): Write {
  const { parent, spec } = field;
  if (!parent) return { field, value: spec.shape === 'value' ? undefined : blankOf(spec) };
  if (!isRemovable(field)) return { field, value: spec.shape === 'value' ? blankOf(spec) : emptied(field) };
  if (field.slot.peek().role === 'position') return clearingPosition(field, parent);
  const becomesNull = spec.nullable;
  if (holdsNothingBut(parent, field, becomesNull)) return clearing(parent);
  if (spec.shape !== 'value') awaitDefaultsAgain(field);
  return { field, value: becomesNull ? null : undefined };
}

function isRemovable(field: Field): boolean {
  const { role } = field.slot.peek();
  return role !== 'row' && role !== 'entry';
}

function emptied({ spec }: Field): Json {
  return spec.nullable ? null : blankOf(spec);
}

function clearingPosition(field: Field, tuple: Field): Write {
  const value = tuple.value.peek();
  const items = (isList(value) ? value : []).map((item, index) =>
    String(index) === field.key.peek() ? null : item,
  );
  const needed = (index: number): boolean => {
    const child = tuple.child(String(index));
    return items[index] !== null || (!!child?.spec.nullable && child.slot.peek().required);
  };
  while (items.length && !needed(items.length - 1)) items.pop();
  return items.length || !canVanish(tuple) ? { field: tuple, value: items } : clearing(tuple);
}

export function canVanish(field: Field): boolean {
  const { role, required } = field.slot.peek();
  return (
    role === 'property' && (!required || field.spec.nullable) && !field.pickers.some(({ chosen }) => chosen)
  );
}

/**
 * Whether an optional object has nothing of the user's left once `leaving` is emptied. An object that was
 * entered only in passing may still hold the defaults that came with it; they must not keep it, invalid, alive.
 */
function holdsNothingBut(outer: Field, leaving: Field, leavesBlank: boolean): boolean {
  const value = outer.value.peek();
  if (!canVanish(outer) || !isObject(value)) return false;
  const others = keysOf(value).filter((key) => key !== leaving.key.peek());
  if (!others.length && !leavesBlank) return true;
  const isMissing = (child: Field): boolean =>
    child.slot.peek().required &&
    (child === leaving ? !leavesBlank : member(value, child.key.peek()) === undefined);
  if (!defersDefaults(outer) || !outer.children.peek().some(isMissing)) return false;
  return others.every((key) => isIncidental(outer.child(key)));
}

function isIncidental(field: Field | undefined): boolean {
  if (!field) return false;
  const value = field.value.peek();
  if (value === undefined || value === null || value === false) return true;
  if (field.spec.shape === 'object')
    return field.origin !== 'data' && field.children.peek().every(isIncidental);
  return field.origin === 'default' && ![...field.walk()].some(({ origin }) => origin === 'user');
}

/** The defaults that left with an object come back when it is entered again. */
function awaitDefaultsAgain(outer: Field): void {
  if (!defersDefaults(outer)) return;
  for (const field of outer.walk()) {
    if (field !== outer) field.form.defaults.await(field, field.origin === 'default');
  }
}
