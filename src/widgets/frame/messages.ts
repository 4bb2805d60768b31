import { html, nothing } from 'lit';
import type { OmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import type { Control } from './control.js';

/** After a failed submit the summary speaks for all fields, so that no error is announced twice. */
export function errorMessage({ id, error, field }: Control): unknown {
  if (!error) return nothing;
  const { attempted, reported } = field.form.problems;
  const role = attempted.peek() || reported.peek().length ? nothing : 'alert';
  return html`<p id="${id}-error" class="error" part="error" role=${role}>
    ${icon('alert')}<span>${error}</span>
  </p>`;
}

/** Says that the mapping which this field triggers is running, or has failed. */
export function mappingStatus(control: Control): unknown {
  const { field, view } = control;
  const { mappings } = view.session;
  if (!field.form.logic.triggers.has(field)) return nothing;
  const failure = mappings.failures.value.get(field);
  if (failure) return failureMessage(control, 'updateFailed', failure, () => mappings.retry(field));
  if (!mappings.isRunning(field)) return nothing;
  return html`<p class="running" role="status"><span class="spinner"></span>${control.say('updating')}</p>`;
}

/** Something that the field needs has failed, which is no fault of the value. */
export function failureMessage(
  control: Control,
  key: MessageKey,
  error: OmniError,
  retry: () => void,
): unknown {
  return html`<p class="error" part="error" role="alert">
    ${icon('alert')}
    <span>
      ${control.say(key)} ${error.message}
      <button type="button" class="link-button" @click=${retry}>${control.say('retry')}</button>
    </span>
  </p>`;
}
