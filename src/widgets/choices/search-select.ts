import { computed } from '@preact/signals-core';
import { nothing } from 'lit';
import { labelSearch } from '../../core/text/label-search.js';
import { readOnlyBox } from '../frame/box.js';
import { choiceSource } from '../frame/choice-source.js';
import type { Widget } from '../widget.js';
import { clearButton } from './clear-button.js';
import { Combobox } from './combobox.js';
import { comboboxStyles } from './combobox.styles.js';

/** One of many options, found by typing. */
const searchSelect: Widget = {
  frame: 'label',
  styles: [comboboxStyles],
  create: (control) => {
    const source = choiceSource(control);
    const search = computed(() => labelSearch(source.offered()));
    const chosenLabel = (): string => source.chosen()[0]?.label ?? '';
    const combobox = new Combobox(control, {
      chosenLabel,
      find: (query) => search.value(query),
      isSelected: (option) => option === source.chosen()[0],
      isDisabled: ({ disabled }) => disabled === true,
      note: () => (source.isLoading() ? control.say('loading') : undefined),
      pick: ({ value }) => control.set(value),
      erase: () => control.set(undefined),
    });
    return () => {
      const { readOnly, disabled, required } = control;
      if (readOnly) return readOnlyBox(control, chosenLabel());
      return [
        combobox.draw(
          nothing,
          disabled ? undefined : source.prompt(),
          required ? nothing : clearButton(control),
        ),
        source.failure(),
      ];
    };
  },
};

export default searchSelect;
