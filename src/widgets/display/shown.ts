import { css, html, type TemplateResult } from 'lit';
import type { MessageKey } from '../../core/i18n/messages.js';
import { textOf } from '../../core/json.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';

export const shownStyles = css`
  .shown {
    display: grid;
    justify-items: start;
    gap: 0.35em;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .disabled > .shown {
    color: var(--muted);
  }

  .field:has(> .shown.untitled) > .head:not(:has(button)) {
    display: none;
  }

  /* In a table row it stands level with the inputs beside it. */
  .unlabelled > .field > .shown {
    align-content: center;
    min-height: var(--sl-input-height-medium);
  }

  .as-stored {
    max-height: 7.5em;
    overflow: auto;
    white-space: pre-wrap;
  }
`;

/** Holds what a display widget shows. Content that speaks for itself does not get its key as a title. */
export function shown(control: Control, content: unknown, { speaksForItself = false } = {}): TemplateResult {
  const isUntitled = speaksForItself && !control.field.spec.title;
  const { value, field } = control;
  const isMisfit = field.spec.type === 'string' && typeof (value ?? '') !== 'string';
  return html`<div class=${isUntitled ? 'shown untitled' : 'shown'}>
    ${isMisfit ? asStored(control, textOf(value), 'invalid') : content}
  </div>`;
}

export function nothingShown(control: Control): TemplateResult {
  return html`<p class="empty">${control.say('nothingToShow')}</p>`;
}

const LONG_TEXT = 120;

/** A value that the widget cannot show: as it is, and with the reason, unless an error already gives one. */
export function asStored(control: Control, text: string, reason: MessageKey): TemplateResult {
  const flag = html`<p class="error">${icon('alert')}<span>${control.say(reason)}</span></p>`;
  // A long one scrolls, which the keyboard must be able to do.
  const stored =
    text.length > LONG_TEXT
      ? html`<p class="as-stored" dir="auto" tabindex="0" .textContent=${text}></p>`
      : html`<p dir="auto">${text}</p>`;
  return html`${stored}${control.error ? undefined : flag}`;
}
