import { batch, computed, signal } from '@preact/signals-core';
import { toOmniError } from '../errors.js';
import type { Field } from '../form/field.js';
import { asNumber } from '../json.js';
import { Spellings } from './field-spellings.js';
import { shownTexts, type Wording } from './field-texts.js';
import { pageAt, usablePageSize, USUAL_PAGE_SIZE } from './paging.js';
import { isFound, searchWords, type Word } from './search.js';
import { inSlices, type Work } from './slices.js';

export interface RowsHost {
  readonly wording: Wording;
  /** Calls a search off when the form leaves its page. */
  signal(): AbortSignal;
  /** The row that the user is at. */
  rowInUse(): Field | undefined;
}

const ONE_PAGE = Number.MAX_SAFE_INTEGER;

/**
 * Which rows of a list or table are on screen. A search picks its rows once, so that none leaves while the user
 * edits it, and again only when other data arrives from outside.
 */
export class FieldRows {
  readonly query = signal('');
  readonly isFiltered = computed(() => this.matches.value !== undefined);
  /** The rows on all pages. */
  readonly found = computed(() => {
    const rows = this.list.children.value;
    const matches = this.matches.value;
    return matches ? rows.filter((row) => matches.has(row)) : rows;
  });
  readonly page = computed(() => pageAt(this.wantedPage.value, this.pageSize, this.found.value.length));
  readonly shown = computed(() => this.found.value.slice(this.page.value.from, this.page.value.to));

  private readonly matches = signal<ReadonlySet<Field> | undefined>(undefined);
  private readonly wantedPage = signal(0);
  private readonly spellings = new Spellings();
  private running?: AbortController;
  private stopFollowing?: () => void;
  private wasSearched = false;

  constructor(
    private readonly list: Field,
    private readonly host: RowsHost,
  ) {}

  /** A search box that has been used stays, however few rows are left. */
  get isSearchable(): boolean {
    const usual = this.pageSize === ONE_PAGE ? USUAL_PAGE_SIZE : this.pageSize;
    const boundary = asNumber(this.list.spec.options.searchBoundary) ?? usual;
    return this.list.children.value.length > boundary || this.wasSearched;
  }

  private get pageSize(): number {
    const { variant, options } = this.list.spec;
    const size = asNumber(options.pageSize);
    return variant === 'table' || size !== undefined ? usablePageSize(size) : ONE_PAGE;
  }

  go(page: number): void {
    this.wantedPage.value = page;
  }

  async search(query: string): Promise<void> {
    this.wasSearched = true;
    this.query.value = query;
    this.stopFollowing?.();
    this.running?.abort();
    this.running = undefined;
    const words = searchWords(query);
    if (!words.length) {
      this.show(undefined);
      return;
    }
    let searched = this.list.value.peek();
    this.stopFollowing = this.list.value.subscribe((value) => {
      if (value !== searched && this.list.origin !== 'user') void this.find(words, this.page.peek().index);
      searched = value;
    });
    await this.find(words, 0);
  }

  /** Turns to a row's page. A search that leaves the row out, or may yet do so, is ended. */
  reveal(row: Field): void {
    batch(() => {
      if (this.running ?? this.matches.peek()?.has(row) === false) void this.search('');
      const index = this.found.peek().indexOf(row);
      if (index >= 0) this.go(Math.floor(index / this.pageSize));
    });
  }

  private async find(words: readonly Word[], page: number): Promise<void> {
    this.running?.abort();
    const run = (this.running = new AbortController());
    const stop = AbortSignal.any([run.signal, this.host.signal()]);
    try {
      let matches: Set<Field>;
      let revision: number;
      // Only a pass over the rows tells which date formats it needs.
      do {
        revision = this.spellings.revision;
        matches = await inSlices(this.matching(words), stop);
        await this.spellings.loadMissing();
      } while (revision !== this.spellings.revision);
      stop.throwIfAborted();
      this.running = undefined;
      this.show(matches, page);
    } catch (thrown) {
      if (!stop.aborted) this.list.form.report(toOmniError(thrown, this.list.path));
    }
  }

  private *matching(words: readonly Word[]): Work<Set<Field>> {
    const matches = new Set<Field>();
    for (const row of this.list.children.peek()) {
      yield;
      if (isFound(words, shownTexts(row, this.host.wording, this.spellings))) matches.add(row);
    }
    return matches;
  }

  private show(matches: Set<Field> | undefined, page = 0): void {
    const inUse = this.host.rowInUse();
    batch(() => {
      this.matches.value = inUse ? matches?.add(inUse) : matches;
      this.go(page);
      if (inUse) this.reveal(inUse);
    });
  }
}
