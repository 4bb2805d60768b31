import type { ExactNumber } from '../exact-number.js';
import { isList, isNumber, type Json } from '../json.js';
import { compareNumbers } from '../validation/compare-numbers.js';
import { isBlank } from './cell-type.js';
import { textsOf, type Column, type Row } from './columns.js';
import { pageAt } from './paging.js';
import { PartialOrder } from './partial-order.js';
import { rowTests, type Query, type Sort } from './query.js';
import type { RowPage, RowSource } from './row-source.js';
import { inSlices, inStrides, type Work } from './slices.js';

type Rank = number | ExactNumber | string | undefined;

/** Rows that are all at hand. It orders their indexes, so the array is neither copied nor changed. */
export class LocalRows implements RowSource {
  readonly can = { search: true, sort: true, filter: true };
  private found?: { query: Query; indexes: Uint32Array };
  private ordered?: { indexes: Uint32Array; sort: Sort; order: PartialOrder };

  constructor(
    private readonly rows: readonly Row[],
    private readonly columns: readonly Column[],
    private readonly locale: string,
  ) {}

  page(query: Query, index: number, size: number, signal?: AbortSignal): Promise<RowPage> {
    return inSlices(this.pageWork(query, index, size), signal);
  }

  async all(query: Query, signal?: AbortSignal): Promise<readonly Row[]> {
    const own = new LocalRows(this.rows, this.columns, this.locale);
    return (await own.page(query, 0, Math.max(1, this.rows.length), signal)).rows;
  }

  private *pageWork(query: Query, index: number, size: number): Work<RowPage> {
    const matching = yield* this.find(query);
    const page = pageAt(index, size, matching?.length ?? this.rows.length);
    const order = yield* this.order(query, matching);
    if (order) yield* order.settle(page);
    const indexes = (order?.items ?? matching)?.subarray(page.from, page.to);
    return {
      page,
      rows: indexes ? Array.from(indexes, (at) => this.rows[at]) : this.rows.slice(page.from, page.to),
    };
  }

  /** The indexes of the matching rows, or nothing when all match. */
  private *find(query: Query): Work<Uint32Array | undefined> {
    const { rows, found } = this;
    const criteria = ['search', 'filters', 'unsearched'] as const;
    if (found && criteria.every((key) => found.query[key] === query[key])) return found.indexes;
    const tests = rowTests(query, this.columns);
    if (!tests.length && !query.sort) return undefined;
    const indexes = new Uint32Array(rows.length);
    let count = 0;
    yield* inStrides(rows.length, (at) => {
      if (passesAll(tests, rows[at])) indexes[count++] = at;
    });
    this.found = { query, indexes: indexes.slice(0, count) };
    return this.found.indexes;
  }

  private *order({ sort }: Query, indexes: Uint32Array | undefined): Work<PartialOrder | undefined> {
    const column = this.columns.find(({ key, type }) => key === sort?.field && type.kind !== 'masked');
    if (!sort || !column || !indexes) return undefined;
    const { ordered } = this;
    const isKnown = ordered?.indexes === indexes && ordered.sort.field === sort.field;
    if (isKnown && ordered.sort.direction === sort.direction) return ordered.order;
    const ranks = new Array<Rank>(this.rows.length);
    yield* inStrides(indexes.length, (place) => {
      const at = indexes[place] ?? 0;
      ranks[at] = rankOf(column, column.content(this.rows[at]));
    });
    const order = new PartialOrder(indexes.slice(), comparer(ranks, sort, this.locale));
    this.ordered = { indexes, sort, order };
    return order;
  }
}

function passesAll(tests: ReturnType<typeof rowTests>, row: Row): boolean {
  for (const test of tests) if (!test(row)) return false;
  return true;
}

function rankOf(column: Column, content: Json | undefined): Rank {
  if (isBlank(content)) return undefined;
  const { type } = column;
  const rank = isList(content)
    ? textsOf(column, content).join(', ')
    : (type.rank?.(content) ?? type.text(content));
  return typeof rank === 'string' && !rank.trim() ? undefined : rank;
}

/** Both ways: values of the column's type, then those of another, then blanks; equal rows keep their order. */
function comparer(
  ranks: readonly Rank[],
  { direction }: Sort,
  locale: string,
): (a: number, b: number) => number {
  const sign = direction === 'desc' ? -1 : 1;
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const tier = (rank: Rank): number => (isNumber(rank) ? 0 : rank === undefined ? 2 : 1);
  return (a, b) => {
    const [first, second] = [ranks[a], ranks[b]];
    if (typeof first === 'string' && typeof second === 'string')
      return sign * compare(first, second) || a - b;
    if (typeof first === 'number' && typeof second === 'number') return sign * (first - second) || a - b;
    if (isNumber(first) && isNumber(second)) return sign * compareNumbers(first, second) || a - b;
    return tier(first) - tier(second) || a - b;
  };
}
