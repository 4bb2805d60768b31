import { batch, signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../errors.js';
import { isList } from '../json.js';
import { holds } from '../permissions.js';
import { fold } from '../text/fold.js';
import type { User } from '../user.js';
import type { TaskFilter, TaskQuery } from '../workflow/commands.js';
import { DEFAULT_FILTERS } from '../workflow/default-filters.js';
import type { WorkflowClient } from './client.js';
import { isLocalQuery } from './local-query.js';
import type { Question, TaskPage, TaskSource } from './task-source.js';
import { readFilter, type ViewConfig } from './view-config.js';

export interface OfferedFilter extends TaskFilter {
  /** The backend knows it by its name. */
  readonly isRemote: boolean;
}

export interface Wishes {
  readonly filter?: string;
  readonly search: string;
  /** An advanced search. It takes the place of the filter. */
  readonly query?: TaskQuery;
}

/** The list of tasks: who looks at it, what they ask for, and the page that answers. A newer question always wins. */
export class Inbox {
  readonly user = signal<User | undefined>(undefined);
  readonly filters = signal<readonly OfferedFilter[]>([]);
  readonly wishes = signal<Wishes>({ search: '' });
  readonly result = signal<TaskPage | undefined>(undefined);
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly busy = signal(false);
  /** It has been found out who is signed in, if anybody is. */
  knowsUser = false;

  private index = 0;
  private isStale = true;
  private asking?: AbortController;
  private answering = Promise.resolve();

  constructor(
    private readonly client: WorkflowClient,
    readonly source: TaskSource,
    private readonly config: ViewConfig,
    private readonly failed: (error: OmniError) => void,
  ) {}

  get filter(): OfferedFilter | undefined {
    const wanted = this.wishes.value.filter;
    return this.filters.value.find(({ name }) => !wanted || fold(name) === fold(wanted));
  }

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.answering;) await (awaited = this.answering);
  }

  wish(wishes: Partial<Wishes>): void {
    this.wishes.value = { ...this.wishes.peek(), ...wishes };
    this.go(0);
  }

  go(index: number): void {
    this.index = index;
    this.ask(false);
  }

  /** Reads all of it again. Filter, search and page stay, and so do the cards if it fails. */
  refresh(): Promise<void> {
    this.isStale = true;
    this.ask(true);
    return this.settled();
  }

  stop(): void {
    this.asking?.abort();
  }

  private ask(isSameQuestion: boolean): void {
    this.stop();
    const { signal } = (this.asking = new AbortController());
    this.busy.value = true;
    this.answering = this.answer(signal).catch((thrown: unknown) => {
      if (signal.aborted) return;
      const error = toOmniError(thrown);
      this.show(isSameQuestion ? this.result.peek() : undefined, error);
      this.failed(error);
    });
  }

  private async answer(signal: AbortSignal): Promise<void> {
    if (this.isStale) await this.readSurroundings(signal);
    const result = await this.source.page(this.question(), signal);
    signal.throwIfAborted();
    this.index = result.page.index;
    this.show(result);
  }

  private show(result: TaskPage | undefined, failure?: OmniError): void {
    batch(() => {
      this.result.value = result;
      this.failure.value = failure;
      this.busy.value = false;
    });
  }

  private async readSurroundings(signal: AbortSignal): Promise<void> {
    const { client, config, source } = this;
    const [signedIn, listed] = await Promise.all([
      // The host's own tasks may come through a fetcher that knows no other URI.
      client.user(signal).catch((thrown: unknown) => {
        if (!source.input) throw thrown;
        return this.user.peek();
      }),
      source.input ? undefined : client.probe('workflow.filter.list', signal),
      source.renew(signal),
    ]);
    signal.throwIfAborted();
    const user = signedIn ?? (config.user ? { username: config.user } : undefined);
    this.isStale = false;
    this.knowsUser = true;
    batch(() => {
      if (user?.username !== this.user.peek()?.username) this.result.value = undefined;
      this.user.value = user;
      this.filters.value = this.offered(listed, user);
    });
  }

  private offered(listed: unknown, user: User | undefined): OfferedFilter[] {
    const known = isList(listed)
      ? listed.flatMap((entry) => readFilter(entry) ?? []).map((filter) => ({ ...filter, isRemote: true }))
      : DEFAULT_FILTERS.map((filter) => ({ ...filter, isRemote: this.source.isPaged }));
    const chosen = this.config.filters?.flatMap((entry) => {
      if (typeof entry === 'string') return known.filter(({ name }) => fold(name) === fold(entry));
      const isAllowed = !entry.permissions?.length || entry.permissions.some((one) => holds(user, one));
      return isAllowed ? { ...entry, isRemote: false } : [];
    });
    return (chosen ?? known).filter(
      ({ isRemote, query }) => isRemote || this.source.isPaged || isLocalQuery(query, user?.username),
    );
  }

  private question(): Question {
    const { filter: wanted, search, query } = this.wishes.peek();
    const common = { search: search.trim(), index: this.index, username: this.user.peek()?.username };
    if (query) return { ...common, query };
    const { filter } = this;
    if (wanted && !filter) {
      const names = this.filters.peek().map(({ name }) => `"${name}"`);
      throw new OmniError('config', `There is no filter "${wanted}" here. On offer: ${names.join(', ')}.`);
    }
    return { ...common, query: filter?.query ?? {}, filter: filter?.isRemote ? filter.name : undefined };
  }
}
