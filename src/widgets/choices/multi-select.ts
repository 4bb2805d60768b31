import { computed, signal } from '@preact/signals-core';
import { html } from 'lit';
import type { Choice } from '../../core/schema/choices.js';
import { labelSearch } from '../../core/text/label-search.js';
import { readOnlyBox } from '../frame/box.js';
import { choiceSource, type Chosen } from '../frame/choice-source.js';
import type { Widget } from '../widget.js';
import { chipLabel, chips } from './chips.js';
import { chipStyles } from './chips.styles.js';
import { Combobox } from './combobox.js';
import { comboboxStyles } from './combobox.styles.js';

const multiSelect: Widget = {
  frame: 'label',
  styles: [comboboxStyles, chipStyles],
  create: (control) => {
    const { field } = control;
    const source = choiceSource(control);
    const search = computed(() => labelSearch(source.offered()));
    const selected = computed(() => new Set<Choice>(source.chosen()));
    const announcement = signal('');

    const limit = (): number => field.spec.limits.maxItems ?? Infinity;
    const isFull = (): boolean => source.chosen().length >= limit();
    const isSelected = (option: Choice): boolean => selected.value.has(option);

    const store = (
      chosen: readonly Chosen[],
      change: 'choiceAdded' | 'choiceRemoved',
      choice: Chosen,
    ): void => {
      control.set(chosen.length ? chosen.map(({ value }) => value) : undefined);
      announcement.value = control.say(change, { name: chipLabel(choice) });
    };

    const removeAt = (index: number): void => {
      const chosen = source.chosen();
      const leaving = chosen[index];
      if (leaving)
        store(
          chosen.filter((_, at) => at !== index),
          'choiceRemoved',
          leaving,
        );
    };

    const toggle = (option: Choice): void => {
      const others = source.chosen().filter((choice) => choice !== option);
      if (isSelected(option)) store(others, 'choiceRemoved', option);
      else store([...others, option], 'choiceAdded', option);
    };

    const combobox = new Combobox(control, {
      find: (query) => search.value(query),
      isSelected,
      // What is chosen can always be given up.
      isDisabled: (option) => !isSelected(option) && (option.disabled === true || isFull()),
      note: () => {
        if (source.isLoading()) return control.say('loading');
        return isFull() ? control.say('choiceLimit', { count: limit() }) : undefined;
      },
      pick: toggle,
      erase: () => removeAt(source.chosen().length - 1),
    });

    const removeChip = (index: number): void => {
      combobox.focus();
      removeAt(index);
    };

    return () => {
      // Until the options have come, no value can be called a stray.
      const chosen = source.isLoading()
        ? source.chosen().map((choice) => ({ ...choice, isStray: false }))
        : source.chosen();
      const before = chips(control, chosen, removeChip);
      if (field.readOnly) return readOnlyBox(control, chosen.map(chipLabel).join(', '), { before });
      return [
        combobox.draw(before, chosen.length || field.disabled ? undefined : source.prompt()),
        html`<span class="visually-hidden" aria-live="polite">${announcement.value}</span>`,
        source.failure(),
      ];
    };
  },
};

export default multiSelect;
