import { html, nothing, type TemplateResult } from 'lit';
import type { Message, MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';

export function pickerAction(
  control: Control,
  key: MessageKey,
  run: () => void,
  { look = 'plain', disabled = false } = {},
): TemplateResult {
  return html`<button
    type="button"
    class="button small ${look}"
    part="button"
    ?disabled=${disabled}
    @click=${run}
  >
    ${control.say(key)}
  </button>`;
}

/** Why the last pick was not taken. The field's own message is behind the picker. */
export function pickerRefusal(control: Control, refusal: Message | undefined): unknown {
  if (!refusal) return nothing;
  return html`<p class="error" role="alert">${icon('alert')}<span>${control.words(refusal)}</span></p>`;
}
