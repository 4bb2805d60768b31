import { untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { OmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import { failureDetail } from '../../ui/notice.js';
import type { Control } from './control.js';
import { onDemand } from './on-demand.js';

export const surplusButtons = onDemand(() => import('./surplus-button.js'));

/** Whether each message on show is an alert. It is settled when the message appears, or it would be read again. */
const announced = new WeakMap<Control, boolean>();

/** The errors that a submit or a server brings out are announced together, by the summary. */
export function errorMessage(control: Control): unknown {
  const { id, error, field, view } = control;
  if (!error) {
    announced.delete(control);
    return nothing;
  }
  const isInSummary = (): boolean =>
    view.isShowingMany || view.session.submission.isUnderWay || field.form.problems.reported.value.length > 0;
  // A message that is there when its field is drawn, as on a page that opens, is no news.
  const isAlert = (announced.get(control) ?? !untracked(isInSummary)) && view.wrapperOf(field) !== null;
  announced.set(control, isAlert);
  const forbidden =
    error === control.say('unexpected') && field.form.problems.shownAt(field, !control.drawsMembers);
  const remove = forbidden ? surplusButtons(view)?.surplusButton(view, forbidden) : nothing;
  return html`<p id="${id}-error" class="error" part="error" role=${isAlert ? 'alert' : nothing}>
    ${icon('alert')}<span>${error}${remove}</span>
  </p>`;
}

/** The form's own notice names the rule, for the author. */
export function ruleNote(control: Control): unknown {
  return control.field.spec.faults ? html`<p class="running">${control.say('ruleUnread')}</p>` : nothing;
}

/** Says that the mapping which this field triggers is running, or has failed. */
export function mappingStatus(control: Control): unknown {
  const { field, view } = control;
  const { mappings } = view.session;
  if (!mappings || !field.form.logic.triggers.has(field)) return nothing;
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
  retry?: () => void,
): unknown {
  const say = (wanted: MessageKey): string => control.say(wanted);
  return html`<div class="error" part="error" role="alert">
    ${icon('alert')}
    <div>
      ${say(key)} ${failureDetail({ error, say })}
      ${retry ? html`<button type="button" class="link-button" @click=${retry}>${say('retry')}</button>` : nothing}
    </div>
  </div>`;
}
