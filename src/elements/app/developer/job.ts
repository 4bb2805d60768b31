import { signal, type ReadonlySignal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { OmniError } from '../../../core/errors.js';
import type { Message, MessageKey } from '../../../core/i18n/messages.js';
import { writeFailureTitle } from '../../../core/i18n/write-failure.js';
import { notice, type Notice } from '../../../ui/notice.js';
import type { AppScreen } from '../app-screen.js';

/** What a button sets off, one at a time, and how it went. */
export class Job {
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly outcome = signal<Message | undefined>(undefined);
  private readonly isRunning = signal(false);
  private textAtStart?: string;

  /** The outcome is shown only while `text` is the one that the work was done with. */
  constructor(
    private readonly screen: AppScreen,
    private readonly text?: ReadonlySignal<string>,
  ) {}

  async run(work: () => Promise<Message | undefined>): Promise<void> {
    if (this.isRunning.peek()) return;
    this.textAtStart = this.text?.peek();
    this.isRunning.value = true;
    this.failure.value = this.outcome.value = undefined;
    try {
      this.outcome.value = await work();
    } catch (thrown) {
      if (!this.screen.signal.aborted) this.failure.value = this.screen.fail(thrown);
    }
    this.isRunning.value = false;
  }

  button(label: MessageKey, press: () => unknown, look = ''): unknown {
    return html`<button
      type="button"
      class="button ${look}"
      part="button"
      aria-disabled=${this.isRunning.value}
      @click=${press}
    >
      ${this.screen.say(label)}
    </button>`;
  }

  status(): unknown {
    const outcome = this.text?.value === this.textAtStart ? this.outcome.value : undefined;
    const spinner = html`<span class="spinner"></span
      ><span class="visually-hidden">${this.screen.say('loading')}</span>`;
    return html`<p class="status" role="status">
      ${this.isRunning.value ? spinner : outcome && this.screen.words(outcome)}
    </p>`;
  }

  notice(title: MessageKey, actions?: Notice['actions']): unknown {
    const failure = this.failure.value;
    if (!failure) return nothing;
    const key =
      failure.code === 'unsupported' && title === 'appFailed'
        ? 'appNotOffered'
        : writeFailureTitle(failure, title);
    return notice({ tone: 'danger', title: this.screen.say(key), detail: failure.message, actions });
  }
}
