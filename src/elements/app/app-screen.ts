import { signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isDeveloper } from '../../core/app/access.js';
import type { Route } from '../../core/app/routes.js';
import type { Tile } from '../../core/app/tiles.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { Message, MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { RemoteTexts } from '../../core/i18n/remote-texts.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { WHOLE_STORE } from '../../core/uri/topics.js';
import type { User } from '../../core/user.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { askBeforeUnload, holdsUnsent } from '../../ui/leave-guard.js';
import { failureNotice } from '../../ui/notice.js';
import { ask } from '../../ui/question.js';
import { searchBoxStyles } from '../../ui/search-box.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { inputStyles } from '../../widgets/frame/input.styles.js';
import { emit } from '../form/events.js';
import { appTemplate } from './app-template.js';
import { appStyles } from './app.styles.js';
import { formPage, listPage, tasksPage, workflowPage } from './element-pages.js';
import { Navigation } from './navigation.js';
import type { OmniApp } from './omni-app.js';
import { deadEnd, type Page, type PageLoader } from './page.js';
import { appPage, homePage } from './tile-pages.js';
import { tileStyles } from './tiles.styles.js';

const developerPage: PageLoader = async (screen, route, signal) =>
  isDeveloper(screen.user)
    ? (await import('./developer/developer-page.js')).developerPage(screen, route, signal)
    : deadEnd(screen, 'appNoAccess');

const PAGES = new Map<string, PageLoader>([
  ['', homePage],
  ['app', appPage],
  ['form', formPage],
  ['list', listPage],
  ['tasks', tasksPage],
  ['workflow', workflowPage],
  ['developer', developerPage],
]);

/** The portal of one user: the page on show, and what all pages share. */
export class AppScreen {
  readonly root: ShadowRoot;
  readonly template: TemplateResult;
  readonly page = signal<Page | undefined>(undefined);
  readonly heading = signal<string | undefined>(undefined);
  readonly navigation = new Navigation({
    hasEdits: (route) => !this.staysFor(route) && this.pageHasEdits,
    askToLeave: (agreed) => this.askToLeave(agreed),
    arrive: (route) => this.arrive(route),
  });

  private readonly texts = new RemoteTexts((uri) => this.fetcher(uri, { signal: this.signal }));
  private lifetime = new AbortController();
  private visit?: AbortController;
  private loading?: Promise<void>;
  private isLoading = false;
  /** The topics that came while a page was loading, which may have read its data before them. */
  private missed: string[] = [];
  /** The name of the page on show, which the route has already left when a step is taken. */
  private shownPage?: string;

  constructor(
    readonly element: OmniApp,
    readonly user: User | undefined,
  ) {
    this.root = element.renderRoot as ShadowRoot;
    adoptStyles(this.root, [inputStyles, searchBoxStyles, appStyles, tileStyles]);
    this.template = html`${keyed(this, appTemplate(this))}`;
    this.lifetime.abort();
    this.followElement();
  }

  get fetcher(): Fetcher {
    return fetcherAround(this.element);
  }

  /** Aborted when the element is removed from the page, or gets another user. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  readonly say = (key: MessageKey, values?: MessageValues): string => this.words({ key, values });

  words(message: Message): string {
    const translator = this.element.translator.value;
    return this.texts.resolve(translator.say(message), translator.locale);
  }

  /** Waits for the tiles' translations, so that no key shows and no tile moves under the pointer. */
  async translate(tiles: readonly Tile[]): Promise<void> {
    const { locale } = this.element.translator.peek();
    const texts = tiles.flatMap(({ title, description = '' }) => [title, description]);
    await Promise.all(texts.map((text) => this.texts.load(text, locale)));
  }

  async settled(): Promise<void> {
    if (!this.signal.aborted) this.navigation.followHash();
    for (let awaited; awaited !== this.loading;) await (awaited = this.loading);
    await this.page.peek()?.inner?.ready;
  }

  followElement(): void {
    this.heading.value = this.element.heading === '' ? undefined : this.element.heading;
  }

  resume(): void {
    if (!this.signal.aborted) return;
    this.lifetime = new AbortController();
    this.navigation.listen(this.root, this.signal);
    askBeforeUnload(() => this.page.peek()?.hasEdits?.() ?? false, this.signal, this.element);
    this.fetcher.watch?.((topics) => this.hear(topics), this.signal);
    // An element on the page may hold unsent work, and brings itself up to date.
    const page = this.page.peek();
    if (this.isLoading || page?.dependsOn || !(page?.inner ?? page?.hasEdits?.())) this.reload();
    this.navigation.followHash();
  }

  suspend(): void {
    this.lifetime.abort();
    this.visit?.abort();
  }

  /** Loads the present route again, and leaves the focus where it is. */
  reload(): void {
    this.loading = this.show(this.navigation.route, false);
  }

  fail(thrown: unknown): OmniError {
    const error = toOmniError(thrown);
    emit(this.element, 'error', { error });
    return error;
  }

  private get pageHasEdits(): boolean {
    const shown = this.root.querySelector('.page');
    return Boolean(this.page.peek()?.hasEdits?.()) || (shown !== null && holdsUnsent(shown));
  }

  private hear(topics: readonly string[]): void {
    const dependsOn = this.page.peek()?.dependsOn;
    if (this.isLoading) this.missed.push(...topics);
    else if (dependsOn && topics.some((topic) => topic === WHOLE_STORE || dependsOn.test(topic)))
      this.reload();
  }

  private staysFor(route: Route | undefined): boolean {
    return !this.isLoading && Boolean(this.page.peek()?.follow) && route?.page === this.shownPage;
  }

  private arrive(route: Route): void {
    if (this.staysFor(route)) return this.page.peek()?.follow?.(route);
    this.page.value = undefined;
    this.loading = this.show(route, true);
  }

  private async show(route: Route, takesFocus: boolean): Promise<void> {
    this.visit?.abort();
    const { signal } = (this.visit = new AbortController());
    this.isLoading = true;
    this.missed = [];
    let page: Page;
    try {
      page = await (PAGES.get(route.page)?.(this, route, signal) ?? deadEnd(this, 'appNotFound'));
    } catch (thrown) {
      if (signal.aborted) return;
      page = this.failure(this.fail(thrown));
    }
    if (signal.aborted) return;
    this.isLoading = false;
    this.shownPage = route.page;
    this.page.value = page;
    this.hear(this.missed);
    if (!takesFocus) return;
    this.root.querySelector<HTMLElement>('.page')?.focus({ preventScroll: true });
    this.root.querySelector('.bar')?.scrollIntoView({ block: 'nearest' });
  }

  private failure(error: OmniError): Page {
    const draw = (): unknown => {
      const actions = [{ label: this.say('retry'), run: () => this.arrive(this.navigation.route) }];
      return failureNotice({ title: this.say('loadFailed'), error, say: this.say, actions });
    };
    return { ...deadEnd(this, 'loadFailed'), draw, isFailure: true };
  }

  private askToLeave(agreed: () => void): void {
    if (this.root.querySelector('dialog')) return;
    const question = this.page.peek()?.keepsDrafts
      ? ({ title: this.say('appAskLeave'), detail: 'appUnsent', yes: 'appLeave' } as const)
      : ({ title: this.say('askDiscard'), detail: 'notSavedYet', yes: 'discardChanges' } as const);
    ask(this, { ...question, no: 'keepEditing' }, agreed);
  }
}
