import type { Json } from '../json.js';
import type { Field } from './field.js';
import { absence, canVanish } from './leftovers.js';
import type { Write } from './patch.js';
import { keepField } from './put-back.js';

export function canAddRow(list: Field): boolean {
  const { limits, options } = list.spec;
  const hasRoom = list.children.value.length < (limits.maxItems ?? Infinity);
  return list.editable && hasRoom && !options.blockAddArray && Boolean(list.outline.value.array?.row);
}

/** An optional list may always be emptied: it is then absent, and `minItems` does not apply. */
export function canRemoveRows(list: Field): boolean {
  const { limits, options } = list.spec;
  const hasSpare = list.children.value.length > (limits.minItems ?? 0) || canVanish(list);
  return list.editable && hasSpare && !options.blockDeleteArray;
}

export function canMoveRow(row: Field, by: number): boolean {
  const neighbour = row.parent?.children.value[Number(row.key.value) + by];
  return row.editable && neighbour?.slot.value.role === 'row';
}

/** Appends a row, and returns its field. */
export function addRow(list: Field): Field | undefined {
  const slot = list.outline.peek().array?.row;
  if (!slot) return undefined;
  list.form.edit(list, () => {
    const items = list.children.value.map(({ value }) => value.value ?? null);
    return [{ field: list, value: [...items, list.form.definition.blankFor(slot)] }];
  });
  return list.children.peek().at(-1);
}

/** Returns a function that puts the row back. */
export function removeRow(row: Field): (() => void) | undefined {
  const { parent: list, form } = row;
  if (!list || row.removed) return undefined;
  const revive = keepField(row, list);
  form.edit(list, () => {
    form.tree.discard([row]);
    const write = rearrange(
      list,
      list.children.peek().filter((other) => other !== row),
    );
    return [list.children.peek().length || !canVanish(list) ? write : absence(list)];
  });
  return () => form.edit(list, () => [rearrange(list, revive())]);
}

export function moveRow(row: Field, by: number): void {
  const { parent: list, form } = row;
  if (!list || row.removed || !canMoveRow(row, by)) return;
  const others = list.children.peek().filter((other) => other !== row);
  form.edit(list, () => [rearrange(list, others.toSpliced(Number(row.key.peek()) + by, 0, row))]);
}

/** The fields move with their values, and so do their errors and half-typed text. */
function rearrange(list: Field, rows: readonly Field[]): Write {
  const items: Json[] = rows.map(({ value }) => value.peek() ?? null);
  for (const [index, row] of rows.entries()) row.key.value = String(index);
  list.children.value = rows;
  return { field: list, value: items };
}
