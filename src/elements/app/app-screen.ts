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
import type { User } from '../../core/user.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { notice } from '../../ui/notice.js';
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
    hasEdits: () => this.page.peek()?.hasEdits?.() ?? false,
    askToLeave: (agreed) => this.askToLeave(agreed),
    arrive: (route) => this.arrive(route),
  });

  private readonly texts = new RemoteTexts((uri) => this.fetcher(uri, { signal: this.signal }));
  private lifetime = new AbortController();
  private visit?: AbortController;
  private loading?: Promise<void>;
  private isLoading = false;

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
    this.fetcher.watch?.((topics) => {
      const dependsOn = this.isLoading ? undefined : this.page.peek()?.dependsOn;
      if (topics.some((topic) => dependsOn?.test(topic))) this.reload();
    }, this.signal);
    if (this.isLoading || !this.page.peek()?.hasEdits?.()) this.reload();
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

  private arrive(route: Route): void {
    if (!this.isLoading && this.page.peek()?.follow?.(route)) return;
    this.page.value = undefined;
    this.loading = this.show(route, true);
  }

  private async show(route: Route, takesFocus: boolean): Promise<void> {
    this.visit?.abort();
    const { signal } = (this.visit = new AbortController());
    this.isLoading = true;
    let page: Page;
    try {
      page = await (PAGES.get(route.page)?.(this, route, signal) ?? deadEnd(this, 'appNotFound'));
    } catch (thrown) {
      if (signal.aborted) return;
      page = this.failure(this.fail(thrown));
    }
    if (signal.aborted) return;
    this.isLoading = false;
    this.page.value = page;
    if (!takesFocus) return;
    this.root.querySelector<HTMLElement>('.page')?.focus({ preventScroll: true });
    this.root.querySelector('.bar')?.scrollIntoView({ block: 'nearest' });
  }

  private failure({ message }: OmniError): Page {
    const draw = (): unknown => {
      const actions = [{ label: this.say('retry'), run: () => this.arrive(this.navigation.route) }];
      return notice({ tone: 'danger', title: this.say('loadFailed'), detail: message, actions });
    };
    return { ...deadEnd(this, 'loadFailed'), draw, isFailure: true };
  }

  private askToLeave(agreed: () => void): void {
    if (this.root.querySelector('dialog')) return;
    const title = this.say('askDiscard');
    ask(this, { title, detail: 'notSavedYet', yes: 'discardChanges', no: 'keepEditing' }, agreed);
  }
}
