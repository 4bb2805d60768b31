import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { OmniError } from '../../../core/errors.js';
import type { Message, MessageKey } from '../../../core/i18n/messages.js';
import { notice, type Notice } from '../../../ui/notice.js';
import type { AppScreen } from '../app-screen.js';

/** What a button sets off, one at a time, and how it went. */
export class Job {
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly outcome = signal<Message | undefined>(undefined);
  private readonly isRunning = signal(false);

  constructor(private readonly screen: AppScreen) {}

  async run(work: () => Promise<Message | undefined>): Promise<void> {
    if (this.isRunning.peek()) return;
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
    const outcome = this.outcome.value;
    const spinner = html`<span class="spinner"></span
      ><span class="visually-hidden">${this.screen.say('loading')}</span>`;
    return html`<p class="status" role="status">
      ${this.isRunning.value ? spinner : outcome && this.screen.words(outcome)}
    </p>`;
  }

  notice(title: MessageKey, actions?: Notice['actions']): unknown {
    const failure = this.failure.value;
    if (!failure) return nothing;
    const key = failure.code === 'unsupported' && title === 'appFailed' ? 'appNotOffered' : title;
    return notice({ tone: 'danger', title: this.screen.say(key), detail: failure.message, actions });
  }
}
