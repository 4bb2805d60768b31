import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { recordFailures } from '../../core/form/sources.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { failureNotice, skeleton } from '../../ui/notice.js';
import type { OmniElement } from '../../ui/omni-element.js';
import { identityAround } from '../../ui/surroundings.js';
import { emit } from '../form/events.js';
import { requestOf, type Request } from './request.js';

/** What an element shows once it has loaded. */
export interface Screen {
  readonly template: unknown;
  /** Takes up the element's properties that need no new load. */
  followElement(): void;
  suspend(): void;
  resume(): void;
}

type Phase = 'unasked' | 'loading' | 'loaded' | OmniError;

/** Turns what an element was given into a screen. A newer load always wins over an older one. */
export abstract class Loader<Element extends OmniElement, Shown extends Screen> {
  protected readonly phase = signal<Phase>('unasked');
  protected readonly shown = signal<Shown | undefined>(undefined);
  private request?: Request;
  /** The latest request that asked for something. */
  private shownFor?: Request;
  private identity?: string;
  private abort?: AbortController;
  private loading: Promise<void> = Promise.resolve();

  /**
   * `waitingText` is shown while the element has been given nothing to load. `code` is asked for at once, so
   * that it arrives while the element is being set up; a load asks again, and reports a failure.
   */
  constructor(
    protected readonly element: Element,
    private readonly waitingText: MessageKey,
    code: () => Promise<unknown>,
  ) {
    code().catch(() => undefined);
  }

  get screen(): Shown | undefined {
    return this.shown.peek();
  }

  /** Loads if what is asked for has changed. With `retry`, also if the last load has not succeeded. */
  update(retry = false): void {
    if (!this.element.isConnected) return;
    const asked = requestOf(this.element);
    const request = asked.isUnfinished || this.isEnough(asked) ? asked : undefined;
    const isSame = request?.fingerprint === this.request?.fingerprint;
    const identity = identityAround(this.element);
    const isOtherUser = identity !== (this.identity ?? identity);
    this.identity = identity;
    if (isOtherUser) this.leave();
    if (!isSame || isOtherUser || (retry && this.phase.peek() !== 'loaded')) this.start(request);
    this.screen?.followElement();
  }

  async settled(): Promise<void> {
    for (let awaited; awaited !== this.loading;) await (awaited = this.loading);
  }

  suspend(): void {
    if (this.phase.peek() === 'loading') this.request = undefined;
    this.abort?.abort();
    this.screen?.suspend();
  }

  resume(): void {
    this.screen?.resume();
    if (this.element.hasUpdated) this.update();
  }

  fail(error: OmniError): void {
    emit(this.element, 'error', { error });
  }

  readonly draw = (): unknown => {
    const phase = this.phase.value;
    const say = (key: MessageKey): string => this.element.translator.value.say({ key });
    if (typeof phase === 'object') {
      const actions = [{ label: say('retry'), run: () => this.start(this.request) }];
      const isAuthorFault = !recordFailures.has(phase) || undefined;
      return failureNotice({ title: say('loadFailed'), error: phase, say, actions, isAuthorFault });
    }
    if (phase === 'unasked') return html`<p class="waiting">${say(this.waitingText)}</p>`;
    return this.shown.value?.template ?? skeleton(say('loading'));
  };

  protected abstract isEnough(request: Request): boolean;

  /** Puts the screen on show, unless `signal` has been aborted by then. Resolves to `false` if the screen itself tells of a failure. */
  protected abstract load(request: Request, signal: AbortSignal): Promise<boolean>;

  protected setScreen(screen: Shown | undefined): void {
    this.screen?.suspend();
    this.shown.value = screen;
  }

  /** Takes away the screen that was made for a request. With none, it was another user's. */
  protected leave(_request?: Request): void {
    this.setScreen(undefined);
  }

  protected restart(): void {
    this.start(this.request);
  }

  private start(request: Request | undefined): void {
    const isOtherRecord = request?.input !== this.shownFor?.input || request?.draft !== this.shownFor?.draft;
    // The old data must not stay on screen, where it could be saved under the new one's output.
    if (isOtherRecord && request && this.shownFor) this.leave(this.shownFor);
    if (request) this.shownFor = request;
    this.abort?.abort();
    this.abort = new AbortController();
    this.request = request;
    this.phase.value = request ? 'loading' : 'unasked';
    this.loading = request ? this.run(request, this.abort.signal) : Promise.resolve();
  }

  private async run(request: Request, signal: AbortSignal): Promise<void> {
    if (request.isUnfinished) {
      await parsed(this.element.ownerDocument, signal);
      if (!signal.aborted) this.update();
      return;
    }
    try {
      const isWhole = await this.load(request, signal);
      if (signal.aborted) return;
      this.phase.value = 'loaded';
      if (isWhole) emit(this.element, 'load');
    } catch (thrown) {
      if (!signal.aborted) this.fail((this.phase.value = toOmniError(thrown)));
    }
  }
}

/** Resolves when the document has been parsed, or on `signal`. */
function parsed(document: Document, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    document.addEventListener('readystatechange', () => resolve(), { signal, once: true });
    signal.addEventListener('abort', () => resolve());
  });
}
