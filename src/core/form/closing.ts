import { schemasOf } from '../schema/expansion.js';
import { containsItself } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Field } from './field.js';

/** Definitions that refer to each other multiply; this many absent levels of them are drawn unasked. */
const OPEN_LEVELS = 2;

/** Whether an absent object or tuple waits for an Add button, since drawing it unasked might never end. */
export function startsClosed(field: Field): boolean {
  const { expansion, array } = field.outline.value;
  if (!field.parent || array?.positions.length === 0) return false;
  // In a form that nobody sees, only conditions could have a say about what is absent.
  if (field.form.isInert && !field.form.definition.hasRules) return true;
  if (!schemasOf(expansion).some(({ ref }) => ref)) return false;
  const outer = field.parent.lineage();
  const absentLevels = outer.filter(({ parent, value }) => parent && (value.peek() ?? null) === null).length;
  if (absentLevels >= OPEN_LEVELS && (!field.slot.peek().required || field.form.isInert)) return true;
  return containers(field).some(
    (schema) => outer.some((ancestor) => containers(ancestor).includes(schema)) && containsItself(schema),
  );
}

/** Whether an open object can be removed as a whole, and so be closed again. */
export function isClosable(field: Field): boolean {
  const { role, required } = field.slot.peek();
  return role === 'property' && !required && startsClosed(field);
}

/** Whether an absent object gets no defaults until the user enters it. */
export function defersDefaults(field: Field): boolean {
  const { object, array } = field.outline.peek();
  const slots = object ? [...object.properties.values()] : (array?.positions ?? []);
  return slots.some(({ required }) => required) || containers(field).some(containsItself);
}

function containers(field: Field): readonly Schema[] {
  const { expansion } = field.outline.peek();
  return expansion.holders.length
    ? expansion.holders
    : schemasOf(expansion).filter(({ prefixItems }) => prefixItems);
}
