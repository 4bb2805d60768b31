import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Field } from '../../core/form/field.js';
import { sameJson } from '../../core/json.js';
import { hasEntries } from '../entries.js';

/** What the rows on a table's page need between them. Conditions and branches may differ from row to row. */
export interface Columns {
  /** The keys of the properties that any row draws. */
  readonly keys: readonly string[];
  readonly hasPickers: boolean;
  readonly hasEntries: boolean;
}

/** Any other row is drawn whole, across the columns. */
export function hasCells(row: Field): boolean {
  return row.spec.shape === 'object' && !row.closed.value;
}

export function propertyOf(row: Field, key: string): Field | undefined {
  const child = row.child(key);
  return child?.slot.value.role === 'property' ? child : undefined;
}

/** The field that a row shows in a column. */
export function cellOf(row: Field, key: string): Field | undefined {
  const property = propertyOf(row, key);
  return property?.drawn ? property : undefined;
}

/** The signal changes only when the columns do, since every row is then drawn again. */
export function columnsOf(shown: ReadonlySignal<readonly Field[]>): ReadonlySignal<Columns> {
  let last: Columns | undefined;
  return computed(() => {
    const rows = shown.value.filter(hasCells);
    const columns = {
      keys: keysInOrder(rows).filter((key) => rows.some((row) => cellOf(row, key))),
      hasPickers: rows.some(({ pickers }) => pickers.length),
      hasEntries: rows.some(hasEntries),
    };
    return (last = last && sameJson(last, columns) ? last : columns);
  });
}

/** A key that only a later row has goes before the next one that is known, as it stands in that row. */
function keysInOrder(rows: readonly Field[]): string[] {
  const keys: string[] = [];
  for (const members of new Set(rows.map(({ outline }) => outline.value.object))) {
    let place = keys.length;
    for (const key of [...(members?.properties.keys() ?? [])].reverse()) {
      if (keys.includes(key)) place = keys.indexOf(key);
      else keys.splice(place, 0, key);
    }
  }
  return keys;
}

/** How many cells stand before the row buttons. */
export function spanOf(columns: Columns): number {
  return Math.max(1, columns.keys.length + Number(columns.hasPickers) + Number(columns.hasEntries));
}
