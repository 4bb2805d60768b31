import { OmniError } from '../errors.js';
import { writeJson } from '../exact-number.js';
import type { Row } from './columns.js';
import { pageAt } from './paging.js';
import type { Query } from './query.js';
import { assertRowCount } from './row-limit.js';
import { PLACEHOLDER, type RowReply } from './row-reply.js';
import type { RowPage, RowSource } from './row-source.js';
import { encodeText } from './row-template.js';

const EXPORT_PAGE_SIZE = 1000;

export type RowFetch = (uri: string, signal?: AbortSignal) => Promise<RowReply>;

/** Rows that a server pages, searches and sorts. What the URI has no placeholder for is not offered. */
export class RemoteRows implements RowSource {
  readonly can: RowSource['can'];
  private readonly isPaged: boolean;

  constructor(
    private readonly template: string,
    private readonly fetch: RowFetch,
  ) {
    const names = [...template.matchAll(PLACEHOLDER)].map(([, name]) => name);
    this.can = {
      search: names.includes('search'),
      sort: names.includes('sort'),
      filter: names.includes('filters'),
    };
    this.isPaged = ['page', 'pageIndex', 'offset'].some((name) => names.includes(name));
  }

  async page(query: Query, index: number, size: number, signal: AbortSignal): Promise<RowPage> {
    const { rows, total } = await this.fetch(this.uri(query, index, size), signal);
    signal.throwIfAborted();
    if (!this.isPaged) {
      const page = pageAt(index, size, rows.length);
      return { page, rows: rows.slice(page.from, page.to) };
    }
    if (total === undefined) {
      const uri = this.uri(query, index, size);
      throw new OmniError('parse', `${uri}: a paged reply must be { "rows": [...], "total": number }.`, {
        uri,
      });
    }
    const page = pageAt(index, size, total);
    // Rows were deleted, and the page that was asked for is no longer there.
    if (page.index < index) return this.page(query, page.index, size, signal);
    return { page: { ...page, to: page.from + rows.length }, rows };
  }

  async all(query: Query, signal?: AbortSignal): Promise<readonly Row[]> {
    const first = await this.fetch(this.uri(query, 0, EXPORT_PAGE_SIZE), signal);
    const total = this.isPaged ? (first.total ?? 0) : 0;
    assertRowCount(total, 'The export');
    // A server may give fewer rows to a page than it was asked for.
    const size = first.rows.length;
    const pages = [first.rows];
    for (let index = 1; size > 0 && index * size < total; index++) {
      const { rows } = await this.fetch(this.uri(query, index, size), signal);
      if (!rows.length) break;
      pages.push(rows);
    }
    return pages.flat();
  }

  private uri({ search, sort, filters }: Query, index: number, size: number): string {
    const values: Record<string, string | number> = {
      page: index + 1,
      pageIndex: index,
      offset: index * size,
      size,
      sort: sort?.field ?? '',
      direction: sort?.direction ?? '',
      search: search.trim(),
      filters: filters.size ? writeJson(Object.fromEntries(filters)) : '',
    };
    return this.template.replace(PLACEHOLDER, (_, name: string) => encodeText(String(values[name])));
  }
}
