import { signal } from '@preact/signals-core';
import { nothing } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { loadChoices } from '../../core/form/loaded-choices.js';
import { isList } from '../../core/json.js';
import { offers, plainChoice, type Choice } from '../../core/schema/choices.js';
import type { Control } from './control.js';
import { failureMessage } from './messages.js';

export interface ChoiceSource {
  /** The options in words, and after them any stored value that is not among them, so that it shows as it is. */
  choices(): readonly Choice[];
  /** What to show while nothing is chosen. */
  prompt(): string;
  /** The message to draw below the widget if the options could not be loaded. */
  failure(): unknown;
}

/** The options of a field, from its schema or from the form config's `values`. */
export function choiceSource(control: Control): ChoiceSource {
  const { field, view } = control;
  const isFetched = Boolean(field.spec.layout?.values);
  const state = signal<'loading' | OmniError | undefined>(undefined);

  const load = (): void => {
    state.value = 'loading';
    const loading = loadChoices(field, view.session).then(
      () => (state.value = undefined),
      (thrown: unknown) => {
        state.value = toOmniError(thrown);
        if (!view.session.signal.aborted) view.session.host.failed(state.value);
      },
    );
    view.session.track(loading);
  };
  if (isFetched) load();

  return {
    choices() {
      const { value } = control;
      const offered = field.choices ?? [];
      const chosen = field.spec.multiple && isList(value) ? value : [value ?? null];
      const strays = chosen.filter((item) => item !== null && !offers(offered, item)).map(plainChoice);
      return [...offered, ...strays].map((choice) => ({ ...choice, label: labelOf(choice, control) }));
    },
    prompt: () =>
      state.value === 'loading' ? control.say('loading') : (control.placeholder ?? control.say('choose')),
    failure: () =>
      typeof state.value === 'object' ? failureMessage(control, 'optionsFailed', state.value, load) : nothing,
  };
}

function labelOf({ value, label }: Choice, control: Control): string {
  if (typeof value === 'boolean' && label === String(value)) return control.say(value ? 'yes' : 'no');
  return control.words(label);
}
