import { signal, untracked } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { toOmniError } from '../../core/errors.js';
import type { Document } from '../../core/form/sources.js';
import type { Message, MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { RemoteTexts } from '../../core/i18n/remote-texts.js';
import { asText } from '../../core/json.js';
import { WorkflowClient } from '../../core/tasks/client.js';
import { Inbox } from '../../core/tasks/inbox.js';
import type { Mishap } from '../../core/tasks/open-task.js';
import { TaskSource } from '../../core/tasks/task-source.js';
import { readViewConfig, type ViewConfig } from '../../core/tasks/view-config.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { resolveReference } from '../../core/uri/reference.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { askBeforeUnload } from '../../ui/leave-guard.js';
import { pagerStyles } from '../../ui/pager.js';
import { searchBoxStyles } from '../../ui/search-box.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { inputStyles } from '../../widgets/frame/input.styles.js';
import { emit } from '../form/events.js';
import { cardStyles } from './cards.styles.js';
import { Leftovers } from './leftovers.js';
import type { OmniTaskView } from './omni-task-view.js';
import { paneStyles } from './pane.styles.js';
import { Selection } from './selection.js';
import { taskTemplate } from './task-template.js';
import { viewStyles } from './view.styles.js';

const CLOCK_MS = 60_000;

/** A loaded task view in its element: the inbox, the open task, and what keeps both current. */
export class TaskScreen {
  readonly config: ViewConfig;
  readonly client = new WorkflowClient(() => fetcherAround(this.element));
  readonly inbox: Inbox;
  readonly selection = new Selection(this);
  readonly leftovers = new Leftovers(this);
  readonly root: ShadowRoot;
  readonly template: TemplateResult;
  /** A filter that could not be deleted. */
  readonly mishap = signal<Mishap | undefined>(undefined);
  /** The time by which a task is overdue. */
  readonly now = signal(Date.now());

  private readonly texts = new RemoteTexts((uri) => this.client.fetcher()(uri, { signal: this.signal }));
  private lifetime = new AbortController();
  private watched?: { fetcher: Fetcher; watching: AbortController };
  private refreshing?: Promise<void>;
  private refreshesAsked = 0;

  constructor(
    readonly element: OmniTaskView,
    { value, uri }: Document,
    ownInput?: string,
  ) {
    const config = (this.config = readViewConfig(value, uri));
    const input = ownInput
      ? resolveReference(ownInput)
      : config.input && resolveReference(config.input, { base: uri });
    const source = new TaskSource(this.client, config, input);
    this.inbox = new Inbox(this.client, source, config, (error) => emit(element, 'error', { error }));
    this.inbox.wishes.value = { search: '', filter: this.wantedFilter };
    this.root = element.renderRoot as ShadowRoot;
    adoptStyles(this.root, [inputStyles, pagerStyles, searchBoxStyles, viewStyles, cardStyles, paneStyles]);
    this.template = html`${keyed(this, taskTemplate(this))}`;
    this.lifetime.abort();
  }

  /** Aborted when the view is removed from the page or replaced. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  get name(): string {
    return this.words(this.config.title ?? { key: 'tasks' });
  }

  get locale(): string {
    return this.element.translator.value.locale;
  }

  readonly say = (key: MessageKey, values?: MessageValues): string => this.words({ key, values });

  words(message: Message): string {
    return this.texts.resolve(this.element.translator.value.say(message), this.locale);
  }

  /** Changes that come in a burst are answered by one more refresh after the one under way. */
  refresh(): Promise<void> {
    if (this.signal.aborted) return Promise.resolve();
    this.mishap.value = undefined;
    this.refreshesAsked++;
    return (this.refreshing ??= this.refreshUntilCurrent());
  }

  async settled(): Promise<void> {
    await this.refreshing;
    await this.inbox.settled();
    await this.selection.open.peek()?.settled();
  }

  followElement(): void {
    if (this.signal.aborted) return;
    untracked(() => {
      const filter = this.wantedFilter;
      if (this.watched?.fetcher !== this.client.fetcher()) this.followFetcher();
      if (filter !== this.inbox.wishes.value.filter) this.inbox.wish({ filter, query: undefined });
      this.selection.follow();
    });
  }

  resume(): void {
    if (!this.signal.aborted) return;
    const { signal } = (this.lifetime = new AbortController());
    const clock = setInterval(() => (this.now.value = Date.now()), CLOCK_MS);
    const returned = (): void => {
      if (!document.hidden && !this.client.fetcher().watch) void this.refresh();
    };
    signal.addEventListener('abort', () => clearInterval(clock));
    document.addEventListener('visibilitychange', returned, { signal });
    askBeforeUnload(() => this.selection.wouldLoseWork, signal, this.element);
    this.followFetcher();
  }

  suspend(): void {
    this.lifetime.abort();
    this.watched?.watching.abort();
    this.inbox.stop();
    this.leftovers.stop();
    this.selection.open.peek()?.stop();
  }

  private get wantedFilter(): string | undefined {
    return [asText(this.element.filter), this.config.filter].find(Boolean);
  }

  private followFetcher(): void {
    const fetcher = this.client.fetcher();
    const watching = new AbortController();
    const changed = (topics: readonly string[]): void => {
      if (topics.includes('workflow') || this.inbox.source.input?.startsWith('$uri:')) void this.refresh();
    };
    if (fetcher !== this.watched?.fetcher) this.client.forget();
    this.watched?.watching.abort();
    this.watched = { fetcher, watching };
    try {
      fetcher.watch?.(changed, watching.signal);
    } catch (thrown) {
      emit(this.element, 'error', { error: toOmniError(thrown) });
    }
    // A request to the former backend may never end, so it is not waited for.
    if (this.refreshing) void this.inbox.refresh();
    void this.refresh();
  }

  private async refreshUntilCurrent(): Promise<void> {
    for (let answered = 0; answered !== this.refreshesAsked && !this.signal.aborted;) {
      answered = this.refreshesAsked;
      await this.inbox.refresh();
      this.now.value = Date.now();
      await this.selection.refresh();
    }
    this.refreshing = undefined;
    void this.leftovers.search();
  }
}
