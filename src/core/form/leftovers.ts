import { isList, isObject, keysOf, type Json } from '../json.js';
import { defersDefaults } from './closing.js';
import type { Field } from './field.js';
import type { Write } from './patch.js';

/** Whether an object or a list leaves the data when nothing is left in it. */
export function canVanish(field: Field): boolean {
  const { role, required } = field.slot.value;
  const isOptional = role === 'property' && (!required || field.spec.nullable);
  return isOptional && !field.pickers.some(({ chosen }) => chosen);
}

/** The write that takes a value out of the data. */
export function absence(field: Field): Write {
  return { field, value: field.spec.nullable ? null : undefined };
}

export function isBlank(value: Json | undefined): boolean {
  return (value ?? '') === '' || value === false || (isList(value) && !value.length);
}

/** The writes that remove the optional objects which these fields, by being emptied, have left with nothing. */
export function abandoned(emptied: readonly Field[]): Write[] {
  const around = new Set(emptied.flatMap(({ parent }) => parent?.lineage() ?? []));
  const going = new Set([...around].filter(isAbandoned));
  const innermost = new Set(going);
  for (const { parent } of going) for (const outer of parent?.lineage() ?? []) innermost.delete(outer);
  for (const object of innermost) keepForReturn(object);
  return [...innermost].map(absence);
}

/** An object that was entered only in passing still holds its defaults. They must not keep it, invalid, alive. */
function isAbandoned(field: Field): boolean {
  const value = field.value.value;
  if (field.removed || field.spec.shape !== 'object' || !isObject(value) || !canVanish(field)) return false;
  if (isHollow(field)) return true;
  const { definition } = field.form;
  return (
    defersDefaults(field) &&
    holdsOnly(field, isIncidental) &&
    !definition.accepts(field.slot.value.schemas, value)
  );
}

/** It holds nothing, or only the empty objects and lists that it requires. */
function isHollow(container: Field): boolean {
  return holdsOnly(
    container,
    (field) => field.slot.value.required && field.slot.value.role === 'property' && isHollow(field),
  );
}

/** It says nothing that the user or the record has put there. */
export function isIncidental(field: Field): boolean {
  const { shape, options, limits } = field.spec;
  const value = field.value.value;
  if (isBlank(value) || field.origin === 'default' || options.calculate) return true;
  const hasAddedRows = isList(value) && value.length > (limits.minItems ?? 0);
  return shape !== 'value' && !hasAddedRows && holdsOnly(field, isIncidental);
}

function holdsOnly(container: Field, test: (field: Field) => boolean): boolean {
  const value = container.value.value;
  if (!isObject(value) && !isList(value)) return false;
  return (isList(value) ? Object.keys(value) : keysOf(value)).every((key) => {
    const field = container.child(key);
    return field !== undefined && test(field);
  });
}

/** What leaves with an object comes back when the user enters it again. */
function keepForReturn(object: Field): void {
  for (const field of object.children.value) {
    const value = field.value.value;
    if (value !== undefined && !field.spec.options.calculate) field.form.defaults.restore(field, value);
  }
}
