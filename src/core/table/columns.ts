import { numberFrom } from '../exact-number.js';
import type { Translator } from '../i18n/translator.js';
import {
  hasType,
  isExact,
  isList,
  isObject,
  member,
  type Json,
  type JsonObject,
  type JsonType,
} from '../json.js';
import { valueAt } from '../pointer.js';
import type { ColumnSpec } from '../schema/row-schema.js';
import { isBlank, type CellType } from './cell-type.js';
import { cellTypeOf } from './cell-types.js';
import { fillText, type RowReader } from './row-template.js';

/** An object, or an array of cells in the order of the columns. Anything else is the first column's value. */
export type Row = unknown;

export interface Column extends ColumnSpec {
  readonly title: string;
  readonly type: CellType;
  /** The value that the row holds for it, or that `piStyle.value` gives it. */
  value(row: Row): Json | undefined;
  /** What the cell stands for: its value, or the part of it that `labelPath` names. */
  content(row: Row): Json | undefined;
}

/** How many values of a column are looked at to tell its type, where there is no schema. */
const TYPE_SAMPLE = 200;

export function loadColumns(specs: readonly ColumnSpec[], translator: Translator): Promise<Column[]> {
  return Promise.all(
    specs.map(async (column, index) => {
      const { key, spec, style } = column;
      const { value: template, labelKeys } = style;
      const value =
        template === undefined
          ? cellReader(key, index)
          : (row: Row): Json | undefined => fillText(template, readerOf(row, specs));
      const content = labelKeys ? (row: Row): Json | undefined => labelled(value(row), labelKeys) : value;
      const title = spec.title?.replace(/\s*\*$/, '') ?? key;
      return { ...column, title, type: await cellTypeOf(column, translator), value, content };
    }),
  );
}

/** Reads what a row itself holds, by key, be it an object or an array. */
export function readerOf(row: Row, columns: readonly ColumnSpec[]): RowReader {
  return (key) =>
    cellOf(
      row,
      key,
      columns.findIndex((column) => column.key === key),
    );
}

/** A row as its form takes it. */
export function asObject(row: Row, columns: readonly ColumnSpec[]): JsonObject {
  const keys = isObject(row) ? Object.keys(row) : columns.map(({ key }) => key);
  return Object.fromEntries(keys.map((key, index) => [key, cellOf(row, key, index)]));
}

function cellOf(row: Row, key: string, index: number): Json | undefined {
  const lone = index === 0 ? row : undefined;
  const value = isList(row) ? row[index] : isObject(row) ? member(row, key) : lone;
  // Rows that a host hands over may hold dates and big integers.
  if (typeof value === 'bigint') return numberFrom(String(value));
  return value instanceof Date ? value.toJSON() : (value as Json | undefined);
}

/** Searching and sorting read every row, so the usual cell, a text or number in an object, comes first. */
function cellReader(key: string, index: number): (row: Row) => Json | undefined {
  const mayBeInherited = key in [] || /^\d+$/.test(key);
  return (row) => {
    const value = mayBeInherited ? undefined : (row as Record<string, unknown> | null | undefined)?.[key];
    return typeof value === 'string' || typeof value === 'number' ? value : cellOf(row, key, index);
  };
}

function labelled(value: Json | undefined, keys: readonly string[]): Json | undefined {
  const label = (item: Json | undefined): Json | undefined =>
    typeof item === 'object' && !isExact(item) ? valueAt(item, keys) : item;
  return isList(value) && !/^\d+$/.test(keys[0] ?? '')
    ? value.map((item) => label(item) ?? null)
    : label(value);
}

/** The texts of a cell: one, or one for each item of an array. */
export function textsOf({ type }: Column, content: Json | undefined): string[] {
  const items = isList(content) && type.kind !== 'masked' ? content : [content];
  return items.flatMap((item) => (isBlank(item) ? [] : type.text(item)));
}

/** The columns of rows that have no schema: every key that any row has, in the order of first sight. */
export function inferColumns(rows: readonly Row[], translator: Translator): ColumnSpec[] {
  const titles = new Map<string, string | undefined>();
  for (const row of rows) {
    if (isObject(row)) for (const key of Object.keys(row)) titles.set(key, undefined);
    else if (isList(row)) {
      for (let number = titles.size + 1; number <= row.length; number++) {
        titles.set(String(number - 1), translator.say({ key: 'columnNumber', values: { number } }));
      }
    } else if (!titles.size && !isBlank(row)) titles.set('value', translator.say({ key: 'value' }));
  }
  const sample = rows.slice(0, TYPE_SAMPLE);
  return [...titles].map(([key, title], index) => {
    const type = commonType(sample.map((row) => cellOf(row, key, index)));
    return { key, spec: { title, type, options: {}, limits: {} }, style: {}, sensitive: false };
  });
}

function commonType(cells: readonly (Json | undefined)[]): JsonType | undefined {
  const values = cells.filter((value): value is Json => !isBlank(value));
  if (!values.length) return undefined;
  const types = ['integer', 'number', 'boolean'] as const;
  return types.find((type) => values.every((value) => hasType(value, type)));
}
