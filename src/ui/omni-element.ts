import { signal } from '@preact/signals-core';
import {
  html,
  LitElement,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators.js';
import type { Pack } from '../core/i18n/messages.js';
import { ENGLISH, loadTranslator } from '../core/i18n/translator.js';
import type { Fetcher } from '../core/uri/fetcher.js';
import { adoptColorScheme, colorProbe, colorSchemeStyles } from './color-scheme.js';
import { ignoreSecondClicks } from './double-click.js';
import { containInnerEvents } from './inner-events.js';
import { Popups } from './popups.js';
import { shared } from './settings.js';
import { buttonStyles } from './styles/buttons.js';
import { noticeStyles } from './styles/notices.js';
import { popupStyles } from './styles/popups.js';
import { themeStyles } from './styles/theme.js';
import { tokenStyles } from './styles/tokens.js';
import { directionAround, languageAround, rootsAround, type Direction } from './surroundings.js';

/** What every public element has: a fetcher, a language, the theme, and a shadow root that leaks nothing. */
export abstract class OmniElement extends LitElement {
  static override styles: CSSResultGroup = [
    tokenStyles,
    themeStyles,
    colorSchemeStyles,
    popupStyles,
    buttonStyles,
    noticeStyles,
  ];

  /** Answers this element's URIs, in place of the provider's or the page's fetcher. */
  @property({ attribute: false }) fetcher?: Fetcher;

  /** @internal */
  readonly translator = signal(ENGLISH);
  /** @internal */
  readonly direction = signal<Direction>('ltr');
  /** @internal Unlike `isConnected`, it stays true while the element is being moved. */
  isInPage = false;

  /** The element's own texts, besides the common ones. */
  protected readonly pack?: () => Promise<Pack>;

  private readonly languageWatch = new MutationObserver(() => this.followLanguage());
  private language = '';
  private words?: Promise<void>;
  private popups?: Popups;
  private connection?: AbortController;

  /** @internal Resolves when the words of the present language are there. After a failure it asks anew. */
  get translated(): Promise<void> {
    return (this.words ??= this.loadWords(this.language).catch((thrown: unknown) => {
      this.words = undefined;
      throw thrown;
    }));
  }

  /** @internal Elements inside this one's shadow root use its fetcher too. */
  get providedFetcher(): Fetcher | undefined {
    return this.fetcher;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const options = { attributeFilter: ['lang', 'dir'], subtree: true };
    for (const root of rootsAround(this)) this.languageWatch.observe(root, options);
    this.connection = new AbortController();
    this.popups?.listen(this.connection.signal);
    shared.listeners.add(this.settingsListener);
    this.followLanguage();
    if (this.hasUpdated) this.followColor();
    if (this.isInPage) return;
    this.isInPage = true;
    this.entered();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.languageWatch.disconnect();
    this.connection?.abort();
    shared.listeners.delete(this.settingsListener);
    // An element that is only being moved is back by then, and its requests go on.
    queueMicrotask(() => {
      if (this.isConnected || !this.isInPage) return;
      this.isInPage = false;
      this.removed();
    });
  }

  /** It has been put into the page, for the first time or after a removal. */
  protected abstract entered(): void;
  /** It has left the page: end every timer and request. */
  protected abstract removed(): void;
  /** A provider or `configure` has changed, so a load that failed may now work. */
  protected abstract settingsChanged(): void;
  protected abstract content(): unknown;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    containInnerEvents(root);
    ignoreSecondClicks(root);
    this.popups = new Popups(root);
    return root;
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.followColor();
  }

  protected override render(): TemplateResult {
    return html`<div class="root" part="base" dir=${this.direction.peek() === 'rtl' ? 'rtl' : nothing}>
      ${colorProbe()}${this.content()}
    </div>`;
  }

  private readonly settingsListener = (): void => {
    this.language = '';
    this.followLanguage();
    this.settingsChanged();
  };

  private followColor(): void {
    const probe = this.renderRoot.querySelector<HTMLElement>('.color-probe');
    if (probe) adoptColorScheme(probe);
  }

  private followLanguage(): void {
    const language = languageAround(this);
    const direction = directionAround(this);
    if (direction !== this.direction.peek()) this.requestUpdate();
    this.direction.value = direction;
    if (language === this.language) return;
    this.language = language;
    this.words = undefined;
    // A load waits for the words, and tells of a failure.
    this.translated.catch(() => undefined);
  }

  private async loadWords(language: string): Promise<void> {
    const pack = this.pack && (await this.pack());
    const translator = await loadTranslator(language, shared.settings.messages, pack);
    if (language === this.language) this.translator.value = translator;
  }
}

/** A second copy of the bundle on the page leaves the first one's elements alone. */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
