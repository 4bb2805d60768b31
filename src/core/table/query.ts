import type { ExactNumber } from '../exact-number.js';
import { isExact, isList, sameJson, textOf, type Json } from '../json.js';
import { compareNumbers } from '../validation/compare-numbers.js';
import { isBlank } from './cell-type.js';
import { textsOf, type Column, type Row } from './columns.js';
import { searchWords, type Word } from './search.js';

export interface Sort {
  readonly field: string;
  readonly direction: 'asc' | 'desc';
}

/** A number, or a day in ISO spelling. */
export type Bound = number | ExactNumber | string;

/** A range includes its ends. */
export type Filter =
  | { readonly text: string }
  | { readonly options: readonly Json[] }
  | { readonly from?: Bound; readonly to?: Bound };

export interface Query {
  readonly search: string;
  /** The keys of the columns that the user has turned off, where the search does not look. */
  readonly unsearched?: ReadonlySet<string>;
  /** By the key of their column. */
  readonly filters: ReadonlyMap<string, Filter>;
  readonly sort?: Sort;
}

const FEW_TEXTS = 200;

type RowTest = (row: Row) => boolean;

/** The tests that a row has to pass. A search looks at the columns on show. */
export function rowTests({ search, unsearched, filters }: Query, columns: readonly Column[]): RowTest[] {
  const readable = columns.filter(({ type }) => type.kind !== 'masked');
  const searched = readable.filter(
    ({ key, style }) =>
      !style.hidden && !unsearched?.has(key) && (style.fixedText === undefined || style.labelKeys),
  );
  return [
    ...readable.flatMap((column) => filterTests(column, filters.get(column.key))),
    ...searchWords(search).map((word) => inAnyOf(searched, word)),
  ];
}

function inAnyOf(columns: readonly Column[], word: Word): RowTest {
  const tests = columns.map((column) => inColumn(column, word));
  return (row) => {
    for (const test of tests) if (test(row)) return true;
    return false;
  };
}

/** This runs for every cell of every row, so what the column's type decides is decided once. */
function inColumn(column: Column, word: Word): RowTest {
  const { content, type, spec } = column;
  if (type.text === textOf) {
    const isIn = withFewVerdicts(word);
    return (row) => {
      const value = content(row);
      return typeof value === 'string' ? isIn(value) : holdsWord(column, value, word);
    };
  }
  if (word.hasLetters && (type.kind === 'number' || type.kind === 'date') && !spec.options.dateFormat) {
    return (row) => {
      const value = content(row);
      return typeof value !== 'number' && holdsWord(column, value, word);
    };
  }
  return (row) => holdsWord(column, content(row), word);
}

/** A column of cities or states has few distinct texts, so each is judged once. One that has many gives that up. */
function withFewVerdicts(word: Word): (text: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (text) => {
    if (verdicts.size > FEW_TEXTS) return word.isIn(text);
    let verdict = verdicts.get(text);
    if (verdict === undefined) verdicts.set(text, (verdict = word.isIn(text)));
    return verdict;
  };
}

function filterTests(column: Column, filter: Filter | undefined): RowTest[] {
  if (!filter) return [];
  if ('text' in filter) return searchWords(filter.text).map((word) => inAnyOf([column], word));
  // A box that was never ticked is among the unticked.
  const unset = column.type.kind === 'boolean' ? false : null;
  const [from, to] = 'options' in filter ? [] : [filter.from, filter.to].map(pointOf);
  const passes = (value: Json | undefined): boolean => {
    if (isList(value)) return value.some(passes);
    if ('options' in filter) return filter.options.some((option) => sameJson(option, value ?? unset));
    const point = isBlank(value) ? undefined : pointOf(column.type.plain?.(value));
    if (point === undefined) return false;
    return compareNumbers(point, from ?? point) >= 0 && compareNumbers(point, to ?? point) <= 0;
  };
  return [(row) => passes(column.content(row))];
}

/** A day becomes a number such as 20270302, since a year of five digits would be out of order as text. */
function pointOf(bound: Bound | undefined): number | ExactNumber | undefined {
  if (typeof bound !== 'string') return bound;
  const [, year, month, day] = /^([+-]?\d+)-(\d\d)-(\d\d)/.exec(bound) ?? [];
  return year ? Number(year) * 10_000 + Number(month) * 100 + Number(day) : undefined;
}

/** A number or date is found by what is shown and by what is stored; all else by what is shown. */
function holdsWord(column: Column, content: Json | undefined, word: Word): boolean {
  const { type, spec } = column;
  if (isBlank(content)) return false;
  if (typeof content === 'object' && !isExact(content))
    return textsOf(column, content).some((text) => word.isIn(text));
  if (type.kind !== 'number' && type.kind !== 'date') return word.isIn(type.text(content));
  if (!word.hasLetters) return word.isIn(textOf(content)) || word.isIn(type.text(content));
  // Writing out numbers and dates is slow, and seldom gives a letter that the stored value lacks.
  const mayHaveIt = spec.options.dateFormat ?? (typeof content === 'string' && word.isIn(content));
  return mayHaveIt !== false && word.isIn(type.text(content));
}
