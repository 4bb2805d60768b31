import { html } from 'lit';
import type { MessageKey } from '../../core/i18n/messages.js';
import { openDialog } from '../../ui/dialog.js';
import type { TaskScreen } from './task-screen.js';

interface Question {
  readonly title: string;
  readonly body: unknown;
  readonly yes: MessageKey;
  readonly no: MessageKey;
}

/** Asks before something that cannot be undone. */
export function ask(
  { root, say, signal }: TaskScreen,
  { title, body, yes, no }: Question,
  agreed: () => void,
): void {
  const agree = (): void => {
    dialog.close();
    agreed();
  };
  const content = (): unknown =>
    html`<div class="question">
      ${body}
      <div>
        <button type="button" class="button" part="button" @click=${() => dialog.close()}>${say(no)}</button>
        <button type="button" class="button primary" part="button" @click=${agree}>${say(yes)}</button>
      </div>
    </div>`;
  const dialog = openDialog(root, { title, closeLabel: say('close'), content, signal });
}
