import { computed, type ReadonlySignal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import type { Field } from '../form/field.js';
import { follow } from '../form/lookup.js';
import { textOf } from '../json.js';
import { parseDataPath } from '../schema/data-path.js';

const tables = new WeakMap<Field, ReadonlySignal<Field | undefined>>();

/** The table under which a group is drawn just now. A footer that has none stays in its own place. */
export function tableOver(group: Field): Field | undefined {
  if (!group.spec.options.isTableFooter) return undefined;
  const table = tables.get(group) ?? computed(() => findTable(group));
  tables.set(group, table);
  return table.value;
}

/** The group that a table's `table_footer` names, or why that cannot be its footer. */
export function namedFooter(table: Field): Field | OmniError | undefined {
  const { tableFooter: path } = table.spec.options;
  if (!path) return undefined;
  const place = `The table_footer of ${table.path || 'the root'}`;
  const fault = (cause: string): OmniError =>
    new OmniError('schema', `${place}: ${JSON.stringify(path)} ${cause}.`);
  try {
    const { field, rest } = follow(table, parseDataPath(path, place));
    const mayArrive = field.closed.value || field.outline.value.expansion.varies;
    if (rest.length) return mayArrive ? undefined : fault('leads to no field');
    if (field.spec.type !== 'object' || !field.spec.options.isTableFooter)
      return fault('is not a group with is_table_footer');
    return canStandUnder(field, table)
      ? field
      : fault('must be outside the table, and in the same row or footer');
  } catch (thrown) {
    return toOmniError(thrown);
  }
}

function findTable(footer: Field): Field | undefined {
  if (footer.spec.shape !== 'object' || footer.spec.options.hidden || footer.hidden) return undefined;
  return tablesIn(scopeOf(footer)).find((table) => namedFooter(table) === footer && isOnScreen(table));
}

/** One footer cannot serve the tables of many rows, and two tables cannot stand in each other's footers. */
function canStandUnder(footer: Field, table: Field): boolean {
  return footer.slot.value.role === 'property' && scopeOf(footer) === scopeOf(table);
}

/** The nearest row or footer around a field, else the root. */
function scopeOf(field: Field): Field {
  let outer = field.parent ?? field;
  while (outer.parent && outer.parent.spec.shape !== 'array' && !outer.spec.options.isTableFooter)
    outer = outer.parent;
  return outer;
}

function tablesIn(field: Field): Field[] {
  const { shape, variant } = field.spec;
  if (shape === 'array') return variant === 'table' ? [field] : [];
  return field.children.value.flatMap(tablesIn);
}

/** `hide_empty_values` leaves out a table that holds nothing. */
function isOnScreen(table: Field): boolean {
  const mayBeLeftOut = table.readOnly && table.form.root.spec.options.hideEmptyValues;
  return table.drawn && (!mayBeLeftOut || holdsValue(table));
}

function holdsValue({ spec, value, children }: Field): boolean {
  return spec.shape === 'value' ? textOf(value.value) !== '' : children.value.some(holdsValue);
}
