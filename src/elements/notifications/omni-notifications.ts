import { property } from 'lit/decorators.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { Pack } from '../../core/i18n/messages.js';
import { OmniElement } from '../../ui/omni-element.js';
import { emit } from '../form/events.js';
import type { TypedEvents } from '../typed-events.js';
import type { Bell } from './bell.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Every element's map takes the type of its data.
export interface OmniNotificationsEventMap<_Data = unknown> {
  load: CustomEvent<null>;
  error: CustomEvent<{ readonly error: OmniError }>;
}

/**
 * A bell with the signed-in user's messages and subscriptions. It draws nothing on a backend that keeps none.
 *
 * @tagname omni-notifications
 *
 * @fires {CustomEvent<null>} load - The bell is drawn.
 * @fires {CustomEvent<{ error: OmniError }>} error - A load or write failed.
 *
 * @attr {string} lang - The language of its words. The nearest `lang` unless given.
 *
 * @csspart base - The bell and its popup.
 * @csspart bell - The button.
 * @csspart count - The number of unread messages.
 * @csspart popup - The messages and subscriptions.
 * @csspart message - One message.
 */
export class OmniNotifications extends OmniElement {
  /** The URL of the page with the tasks, to which a task's id is added. Without it, messages have no link. */
  @property({ attribute: 'task-href' }) taskHref?: string;

  protected override readonly pack = async (): Promise<Pack> =>
    (await import('../../core/i18n/packs/notifications/index.js')).pack;

  private bell?: Bell;
  private loading?: Promise<void>;

  /** Settles when the messages have loaded, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.loading);
  }

  protected override updated(): void {
    this.loading = import('./bell.js').then(
      ({ Bell }) => (this.bell ??= new Bell(this)).follow(),
      (thrown: unknown) => void emit(this, 'error', { error: toOmniError(thrown) }),
    );
  }

  protected entered(): void {
    this.requestUpdate();
  }

  protected removed(): void {
    this.bell?.suspend();
  }

  protected settingsChanged(): void {
    this.requestUpdate();
  }

  protected content(): unknown {
    return this.bell?.template;
  }
}

export interface OmniNotifications {
  addEventListener: TypedEvents<OmniNotificationsEventMap>;
  removeEventListener: TypedEvents<OmniNotificationsEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-notifications': OmniNotifications;
  }
}
