import type { Row } from './columns.js';
import type { Page } from './paging.js';
import type { Query } from './query.js';

export interface RowPage {
  readonly page: Page;
  readonly rows: readonly Row[];
}

/** Rows in the page, or on a server that pages them. Only the latest call's signal may be left unaborted. */
export interface RowSource {
  readonly can: { readonly search: boolean; readonly sort: boolean; readonly filter: boolean };
  /** The wanted page of the matching rows, or the nearest that there is. */
  page(query: Query, index: number, size: number, signal: AbortSignal): Promise<RowPage>;
  /** All matching rows, in order. It may run beside `page`. */
  all(query: Query, signal?: AbortSignal): Promise<readonly Row[]>;
}
