import { effect, signal, untracked } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { Message, MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { RemoteTexts } from '../../core/i18n/remote-texts.js';
import { assertLooksLikeSchema, loadSchema } from '../../core/schema/graph/load.js';
import { columnSpecs, type ColumnSpec } from '../../core/schema/row-schema.js';
import type { ListSources } from '../../core/table/list-sources.js';
import { ListState, type ListWishes } from '../../core/table/list-state.js';
import { usablePageSize } from '../../core/table/paging.js';
import { inSlices } from '../../core/table/slices.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { resolveReference } from '../../core/uri/reference.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { pagerStyles } from '../../ui/pager.js';
import { searchBoxStyles } from '../../ui/search-box.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { inputStyles } from '../../widgets/frame/input.styles.js';
import { emit } from '../form/events.js';
import { listTemplate } from './list-template.js';
import { listStyles } from './list.styles.js';
import { LiveRows } from './live-rows.js';
import type { OmniList } from './omni-list.js';
import { tableStyles } from './table.styles.js';

/** Nothing where the schema names no property, so that the columns come from the rows. */
export async function loadSpecs(
  { schema }: ListSources,
  fetcher: Fetcher,
  signal: AbortSignal,
): Promise<ColumnSpec[] | undefined> {
  if (!schema) return undefined;
  assertLooksLikeSchema(schema.value, schema.uri);
  const specs = columnSpecs((await loadSchema(schema.value, { uri: schema.uri, fetcher, signal })).root);
  return specs.length ? specs : undefined;
}

/** Something that the user asked for has failed; the rows are still right. */
export interface Mishap {
  readonly title: MessageKey;
  /** The row that it is about. */
  readonly name?: string;
  readonly error: OmniError;
  readonly action?: { readonly label: MessageKey; readonly run: () => unknown };
}

/** A loaded list in its element: its state, and what the parts that draw it share. */
export class ListScreen {
  readonly state: ListState;
  /** Absent where the rows do not come from `input`. */
  readonly live?: LiveRows;
  readonly root: ShadowRoot;
  readonly template: TemplateResult;
  readonly mishap = signal<Mishap | undefined>(undefined);
  /** What the user has just done to a row. It goes with their next step. */
  readonly confirmation = signal<MessageKey | undefined>(undefined);

  private readonly texts = new RemoteTexts((uri) => this.fetcher(uri, { signal: this.signal }));
  private lifetime = new AbortController();

  constructor(
    readonly element: OmniList,
    readonly sources: ListSources,
    specs: readonly ColumnSpec[] | undefined,
    given: unknown,
  ) {
    const failed = (error: OmniError): boolean => emit(element, 'error', { error });
    const setup = { specs, input: sources.input, fetcher: () => this.fetcher, failed };
    this.state = new ListState(setup, this.wishes(), sources.input ? sources.rows : given);
    const uri = sources.input && resolveReference(sources.input.reference, { base: sources.input.base });
    if (uri) this.live = new LiveRows(this.state, uri);
    this.root = element.renderRoot as ShadowRoot;
    adoptStyles(this.root, [inputStyles, pagerStyles, searchBoxStyles, listStyles, tableStyles]);
    this.template = html`${keyed(this, listTemplate(this))}`;
    this.lifetime.abort();
  }

  get fetcher(): Fetcher {
    return fetcherAround(this.element);
  }

  /** Aborted when the list is removed from the page or replaced. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  get name(): string {
    return this.words(this.sources.config?.title ?? { key: 'list' });
  }

  readonly say = (key: MessageKey, values?: MessageValues): string => this.words({ key, values });

  words(message: Message): string {
    const translator = this.element.translator.value;
    return this.texts.resolve(translator.say(message), translator.locale);
  }

  followElement(): void {
    const wishes = this.wishes();
    untracked(() => {
      if (wishes.search !== this.state.query.search) this.confirmation.value = undefined;
      this.state.wish(wishes);
    });
  }

  async csv(): Promise<string> {
    const { state, signal } = this;
    const [{ toCsv }, rows] = await Promise.all([
      import('../../core/table/csv.js'),
      state.matchingRows(signal),
    ]);
    const columns = state.shown.peek();
    const { locale } = this.element.translator.peek();
    const titles = columns.map(({ title }) => title).filter((title) => typeof title === 'string');
    await Promise.all(titles.map((title) => this.texts.load(title, locale)));
    const headings = columns.map(({ title }) => this.words(title));
    return inSlices(toCsv(headings, columns, rows, locale), signal);
  }

  /** Does what the user asked for, and says so in place if it fails. */
  async attempt(title: MessageKey, work: () => Promise<unknown>): Promise<void> {
    const { signal } = this;
    this.mishap.value = this.confirmation.value = undefined;
    try {
      await work();
    } catch (thrown) {
      if (!signal.aborted) this.report({ title, error: toOmniError(thrown) });
    }
  }

  report(mishap: Mishap): void {
    this.mishap.value = mishap;
    this.root.querySelector('.list > .notice')?.scrollIntoView({ block: 'nearest' });
    emit(this.element, 'error', { error: mishap.error });
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    this.signal.addEventListener(
      'abort',
      effect(() => this.followElement()),
    );
    this.live?.follow(this.fetcher, this.signal);
    if (this.live?.mayHaveMissedChanges && this.state.result.peek()) this.state.reload();
    else if (this.state.busy.peek() || !this.state.result.peek()) this.state.answer();
  }

  suspend(): void {
    this.lifetime.abort();
    this.state.stop();
  }

  /** Frameworks set `null` where they mean nothing. */
  private wishes(): ListWishes {
    const { search, sort, pageSize, translator } = this.element;
    return {
      search: typeof search === 'string' ? search : '',
      sort: sort ? { field: sort.field, direction: sort.direction === 'desc' ? 'desc' : 'asc' } : undefined,
      size: usablePageSize(pageSize),
      translator: translator.value,
    };
  }
}
