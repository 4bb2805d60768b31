import type { Field } from './field.js';

/** Entries are the members of an object whose keys the user writes. */
export function canAddEntry(object: Field): boolean {
  const { limits, options } = object.spec;
  const limit = limits.maxProperties;
  const hasRoom = limit === undefined || Object.keys(object.value.value ?? {}).length < limit;
  return object.editable && hasRoom && !options.blockAddArray && Boolean(object.outline.value.object?.entry);
}
