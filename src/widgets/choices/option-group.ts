import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ChoiceSource, Chosen } from '../frame/choice-source.js';
import type { Control } from '../frame/control.js';
import { chipLabel, strayMark } from './chips.js';

/** A native radio button or checkbox for each option, and for each stored value that is none. */
export function optionInputs(
  control: Control,
  source: ChoiceSource,
  type: 'radio' | 'checkbox',
  change: (choice: Chosen, checked: boolean) => void,
): unknown {
  const choices = source.choices();
  if (source.isLoading())
    return html`<p class="running"><span class="spinner"></span>${control.say('loading')}</p>`;
  if (!choices.length) return html`<p class="empty">${control.say('noOptions')}</p>`;

  const chosen = new Set(source.chosen());
  const { id, error, describedBy, field } = control;
  return choices.map((choice) => {
    const isChosen = chosen.has(choice);
    // What is chosen can always be given up.
    const isLocked = !field.editable || (choice.disabled === true && !isChosen);
    return html`<label class="choice">
      <input
        type=${type}
        part=${type === 'checkbox' ? type : nothing}
        name=${id}
        .checked=${live(isChosen)}
        ?disabled=${isLocked}
        aria-invalid=${error ? 'true' : nothing}
        aria-describedby=${(error && describedBy) ?? nothing}
        @change=${({ target }: Event) => change(choice, (target as HTMLInputElement).checked)}
      />
      <bdi>${chipLabel(choice)}</bdi>${choice.isStray ? strayMark(control) : nothing}
    </label>`;
  });
}
