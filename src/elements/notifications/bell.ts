import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { toOmniError } from '../../core/errors.js';
import type { MessageKey, MessageValues } from '../../core/i18n/messages.js';
import { Mailbox } from '../../core/notifications/mailbox.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { fetcherAround, identityAround } from '../../ui/surroundings.js';
import { watch } from '../../ui/watch.js';
import { inputStyles } from '../../widgets/frame/input.styles.js';
import { emit } from '../form/events.js';
import { bellStyles } from './bell.styles.js';
import type { OmniNotifications } from './omni-notifications.js';
import { popupContent } from './popup.js';

const MOST_COUNTED = 99;

/** Keeps the mailbox of whoever is signed in, and draws it. */
export class Bell {
  readonly template: unknown;
  readonly taskHref = signal<string | undefined>(undefined);

  private readonly mailbox = signal<Mailbox | undefined>(undefined);
  private readonly isOpen = signal(false);
  private identity?: string;
  private loading?: Promise<void>;

  constructor(readonly element: OmniNotifications) {
    adoptStyles(element.renderRoot as ShadowRoot, [inputStyles, bellStyles]);
    this.template = watch(() => this.draw());
    element.requestUpdate();
  }

  readonly say = (key: MessageKey, values?: MessageValues): string =>
    this.element.translator.value.say({ key, values });

  /** Takes up the element's properties, its fetcher and its user. */
  async follow(): Promise<void> {
    const { element } = this;
    if (!element.isConnected) return;
    this.taskHref.value = element.taskHref;
    const [fetcher, identity] = [fetcherAround(element), identityAround(element)];
    if (identity !== this.identity) this.suspend();
    this.identity = identity;
    const isNew = !this.mailbox.peek();
    const mailbox = (this.mailbox.value ??= new Mailbox((error) => emit(element, 'error', { error })));
    if (fetcher !== mailbox.fetcher) this.loading = this.load(mailbox, mailbox.connect(fetcher), isNew);
    for (let awaited; awaited !== this.loading;) await (awaited = this.loading);
  }

  suspend(): void {
    this.mailbox.peek()?.close();
    this.mailbox.value = undefined;
    this.isOpen.value = false;
  }

  private async load(mailbox: Mailbox, connecting: Promise<void>, isNew: boolean): Promise<void> {
    try {
      await Promise.all([connecting, this.element.translated, this.element.updateComplete]);
    } catch (thrown) {
      emit(this.element, 'error', { error: toOmniError(thrown) });
      return;
    }
    if (isNew && mailbox === this.mailbox.peek() && mailbox.inbox.peek()) emit(this.element, 'load');
  }

  private draw(): unknown {
    const mailbox = this.mailbox.value;
    // The words come with the element's pack, and a key must not be shown in their place.
    const hasWords = this.say('notifyNone') !== 'notifyNone';
    return mailbox?.isOffered.value && hasWords ? html`${keyed(mailbox, this.bell(mailbox))}` : nothing;
  }

  private bell(mailbox: Mailbox): TemplateResult {
    const count = mailbox.inbox.value?.unread ?? 0;
    const label = count ? this.say('notifyUnread', { count }) : this.say('notifications');
    const onToggle = ({ newState }: ToggleEvent): void => {
      this.isOpen.value = newState === 'open';
      if (newState === 'open') void mailbox.open();
    };
    return html`<div class="popup-anchor">
      <button
        type="button"
        class="icon-button bell"
        part="bell"
        popovertarget="popup"
        aria-label=${label}
        title=${label}
      >
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
          <path d="M6 10a6 6 0 0 1 12 0v4l2 3.5H4L6 14ZM10 20.5h4" />
        </svg>
        ${count ? html`<span class="count" part="count" dir="ltr">${count > MOST_COUNTED ? `${MOST_COUNTED}+` : count}</span>` : nothing}
      </button>
      <div
        id="popup"
        class="popup"
        part="popup"
        popover
        role="dialog"
        aria-label=${this.say('notifications')}
        @beforetoggle=${onToggle}
      >
        ${this.isOpen.value ? popupContent(this, mailbox) : nothing}
      </div>
      <span class="visually-hidden" aria-live="polite">${count ? label : nothing}</span>
    </div>`;
  }
}
