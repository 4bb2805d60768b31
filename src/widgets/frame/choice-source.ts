import { computed, signal } from '@preact/signals-core';
import { nothing } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { loadChoices } from '../../core/form/loaded-choices.js';
import { isList, sameJson, type Json } from '../../core/json.js';
import { plainChoice, type Choice } from '../../core/schema/choices.js';
import type { Control } from './control.js';
import { failureMessage } from './messages.js';

export interface Chosen extends Choice {
  /** It is stored, but is not among the options. */
  readonly isStray?: boolean;
}

export interface ChoiceSource {
  /** The options in words. They stay the same objects while the value changes. */
  offered(): readonly Choice[];
  /** For each stored value its option, or else a stray that shows the value as it is. */
  chosen(): readonly Chosen[];
  /** The options, and after them the strays. */
  choices(): readonly Chosen[];
  isLoading(): boolean;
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

  const inWords = (choice: Choice): Choice => ({ ...choice, label: labelOf(choice, control) });
  const unworded = computed(() => field.choices);
  const offered = computed(() => unworded.value?.map(inWords) ?? []);
  const finder = computed(() => choiceFinder(offered.value));
  const chosen = computed(() =>
    storedValues(control).map(
      (value): Chosen => finder.value(value) ?? { ...inWords(plainChoice(value)), isStray: true },
    ),
  );

  return {
    offered: () => offered.value,
    chosen: () => chosen.value,
    choices: () => [...offered.value, ...chosen.value.filter(({ isStray }) => isStray)],
    isLoading: () => state.value === 'loading',
    prompt: () =>
      state.value === 'loading' ? control.say('loading') : (control.placeholder ?? control.say('choose')),
    failure: () =>
      typeof state.value === 'object' ? failureMessage(control, 'optionsFailed', state.value, load) : nothing,
  };
}

function storedValues({ field, value }: Control): readonly Json[] {
  if (value === undefined || value === null) return [];
  return field.spec.multiple && isList(value) ? value : [value];
}

function choiceFinder(choices: readonly Choice[]): (value: Json) => Choice | undefined {
  const byValue = new Map(choices.map((choice) => [choice.value, choice]));
  return (value) =>
    typeof value === 'object' ? choices.find((choice) => sameJson(choice.value, value)) : byValue.get(value);
}

function labelOf({ value, label }: Choice, control: Control): string {
  if (typeof value === 'boolean' && label === String(value)) return control.say(value ? 'yes' : 'no');
  return control.words(label);
}
