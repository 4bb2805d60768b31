import { css, html } from 'lit';
import type { MessageKey } from '../core/i18n/messages.js';
import { adoptStyles } from './adopt-styles.js';
import { openDialog } from './dialog.js';

const styles = css`
  .dialog:has(.question) {
    width: min(26em, 100vw - 2em);
  }

  .question > div {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.6em;
    margin-top: 1.25em;
  }

  .question .primary {
    --accent: var(--danger);
    --on-accent: var(--surface);
  }
`;

interface Asker {
  readonly root: ShadowRoot;
  readonly say: (key: MessageKey) => string;
  readonly signal: AbortSignal;
}

interface Question extends Record<'detail' | 'yes' | 'no', MessageKey> {
  readonly title: string;
  /** Shown below the detail, such as a box for a reason. */
  readonly more?: unknown;
}

/** Asks in a dialog before something is done that cannot be undone. */
export function ask({ root, say, signal }: Asker, question: Question, agreed: () => void): void {
  const agree = (): void => {
    dialog.close();
    agreed();
  };
  const content = (): unknown =>
    html`<div class="question">
      <p>${say(question.detail)}</p>
      ${question.more}
      <div>
        <button type="button" class="button" part="button" @click=${() => dialog.close()}>
          ${say(question.no)}
        </button>
        <button type="button" class="button primary" part="button" @click=${agree}>
          ${say(question.yes)}
        </button>
      </div>
    </div>`;
  adoptStyles(root, [styles]);
  const dialog = openDialog(root, { title: question.title, closeLabel: say('close'), content, signal });
}
