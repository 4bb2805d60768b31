import { batch, computed, signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';
import type { Translator } from '../i18n/translator.js';
import { isList, sameJson } from '../json.js';
import type { ColumnSpec } from '../schema/row-schema.js';
import type { Fetcher } from '../uri/fetcher.js';
import { inferColumns, loadColumns, type Column, type Row } from './columns.js';
import { fetchInput, type ListInput } from './list-sources.js';
import { LocalRows } from './local-rows.js';
import type { Filter, Query, Sort } from './query.js';
import { RemoteRows } from './remote-rows.js';
import { assertRowCount } from './row-limit.js';
import { isRemote, notRows } from './row-reply.js';
import type { RowPage, RowSource } from './row-source.js';

export interface ListSetup {
  /** Without them, the columns come from the rows. */
  readonly specs?: readonly ColumnSpec[];
  readonly input?: ListInput;
  readonly fetcher: () => Fetcher;
  readonly failed: (error: OmniError) => void;
}

/** What the host and the user both may set. */
export interface ListWishes {
  readonly search: string;
  readonly sort?: Sort;
  readonly size: number;
  readonly translator: Translator;
}

/** A server is asked once the typing pauses for this long. */
const PAUSE_MS = 250;

/** One list: its rows, what is asked of them, and the page that results. A newer question ends the work on an older one. */
export class ListState {
  readonly columns = signal<readonly Column[]>([]);
  readonly result = signal<RowPage | undefined>(undefined);
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly busy = signal(false);
  readonly wishes;
  readonly filters = signal<Query['filters']>(new Map());
  readonly can = signal<RowSource['can']>({ search: true, sort: true, filter: true });
  /** The keys of the columns that the user has turned off. */
  readonly turnedOff = signal<ReadonlySet<string>>(new Set());
  readonly offered = computed(() => this.columns.value.filter(({ style }) => !style.hidden));
  readonly shown = computed(() => this.offered.value.filter(({ key }) => !this.turnedOff.value.has(key)));
  /** Settles when the latest question is answered, well or not. */
  settled = Promise.resolve();
  /** How often `input` has been opened anew. */
  reloads = 0;

  private source?: RowSource;
  private described?: readonly ColumnSpec[];
  private pageIndex = 0;
  private abort?: AbortController;

  /** `rows` is whatever the host or `input` gave; nothing means that they are still to be fetched. */
  constructor(
    private readonly setup: ListSetup,
    wishes: ListWishes,
    public rows: unknown,
  ) {
    this.wishes = signal(wishes);
  }

  get query(): Query {
    const { search, sort } = this.wishes.peek();
    return { search, sort, unsearched: this.turnedOff.peek(), filters: this.filters.peek() };
  }

  wish(next: ListWishes): void {
    const last = this.wishes.peek();
    const isOtherOrder = next.search !== last.search || !sameJson(next.sort, last.sort);
    if (!isOtherOrder && next.size === last.size && next.translator === last.translator) return;
    if (next.translator !== last.translator) this.source = this.described = undefined;
    this.pageIndex = isOtherOrder ? 0 : Math.floor((this.pageIndex * last.size) / next.size);
    this.wishes.value = next;
    this.answer({ typing: next.search !== last.search });
  }

  filter(filters: Query['filters']): void {
    this.filters.value = filters;
    this.pageIndex = 0;
    this.answer({ typing: true });
  }

  setFilter(key: string, filter: Filter | undefined): void {
    const others = [...this.filters.peek()].filter(([other]) => other !== key);
    this.filter(new Map(filter ? [...others, [key, filter]] : others));
  }

  turnOff(keys: ReadonlySet<string>): void {
    this.turnedOff.value = keys;
    if (this.source instanceof LocalRows && this.query.search) this.answer();
  }

  go(pageIndex: number): void {
    this.pageIndex = pageIndex;
    this.answer();
  }

  /** Sort, search and page stay. */
  setRows(rows: unknown, delay = 0): void {
    this.rows = rows;
    this.source = undefined;
    this.answer({ delay });
  }

  /** With a `delay`, in milliseconds, it is busy at once and fetches later. */
  reload(delay = 0): void {
    this.setRows(this.setup.input ? undefined : this.rows, delay);
  }

  async matchingRows(signal?: AbortSignal): Promise<readonly Row[]> {
    await this.settled;
    if (!this.source) throw toOmniError(this.failure.peek() ?? 'The list has not loaded.');
    return this.source.all(this.query, signal);
  }

  answer({ typing = false, delay = 0 } = {}): void {
    this.stop();
    const { signal } = (this.abort = new AbortController());
    this.busy.value = true;
    this.settled = this.find(typing, delay, signal).catch((thrown: unknown) => {
      if (signal.aborted) return;
      this.busy.value = false;
      this.setup.failed((this.failure.value = toOmniError(thrown)));
    });
  }

  stop(): void {
    this.abort?.abort();
  }

  private async find(typing: boolean, delay: number, signal: AbortSignal): Promise<void> {
    if (delay) await pause(delay, signal);
    const source = this.source ?? (await this.open(signal));
    const isOnServer = source instanceof RemoteRows;
    if (typing && isOnServer) await pause(PAUSE_MS, signal);
    const result = await source.page(this.query, this.pageIndex, this.wishes.peek().size, signal);
    if (isOnServer && !this.columns.peek().length) await this.describe(result.rows, signal);
    signal.throwIfAborted();
    this.pageIndex = result.page.index;
    batch(() => {
      this.result.value = result;
      this.failure.value = undefined;
      this.busy.value = false;
    });
  }

  private async open(signal: AbortSignal): Promise<RowSource> {
    const { input, fetcher } = this.setup;
    const isFetched = input !== undefined && (this.rows ?? null) === null;
    let source: RowSource;
    if (isFetched) this.reloads++;
    if (isFetched && isRemote(input.reference)) {
      if (this.setup.specs ?? this.result.peek()) await this.describe(this.result.peek()?.rows ?? [], signal);
      source = new RemoteRows(input.reference, (reference, own) =>
        fetchInput({ ...input, reference }, fetcher(), own),
      );
    } else {
      const rows = isFetched ? (await fetchInput(input, fetcher(), signal)).rows : (this.rows ?? []);
      if (!isList(rows)) throw notRows(rows);
      assertRowCount(rows.length, input?.reference ?? 'data');
      source = new LocalRows(rows, await this.describe(rows, signal), this.wishes.peek().translator.locale);
      this.rows = rows;
    }
    this.can.value = source.can;
    return (this.source = source);
  }

  private async describe(rows: readonly Row[], signal: AbortSignal): Promise<readonly Column[]> {
    const { translator } = this.wishes.peek();
    const specs = this.setup.specs ?? inferColumns(rows, translator);
    // New rows leave the columns alone, and with them a filter that is being typed.
    if (sameJson(specs, this.described)) return this.columns.peek();
    const columns = await loadColumns(specs, translator);
    signal.throwIfAborted();
    this.described = specs;
    return (this.columns.value = columns);
  }
}

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(toOmniError(signal.reason));
    });
  });
}
