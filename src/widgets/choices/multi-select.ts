import { computed, signal } from '@preact/signals-core';
import { html } from 'lit';
import { sameJson, type Json } from '../../core/json.js';
import type { Choice } from '../../core/schema/choices.js';
import { labelSearch } from '../../core/text/label-search.js';
import { readOnlyBox } from '../frame/box.js';
import { choiceSource } from '../frame/choice-source.js';
import { removalsOf } from '../removals.js';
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

    const values = (): Json[] => source.chosen().map(({ value }) => value);
    const store = (all: Json[]): void => control.set(all.length ? all : undefined);

    const removeAt = (index: number): void => {
      const leaving = source.chosen()[index];
      if (!leaving) return;
      announcement.value = '';
      removalsOf(control).removeItem(chipLabel(leaving), index, values, store, {
        isPossible: () => !values().some((value) => sameJson(value, leaving.value)),
      });
    };

    const toggle = (option: Choice): void => {
      const wasSelected = isSelected(option);
      const others = values().filter((value) => !sameJson(value, option.value));
      store(wasSelected ? others : [...others, option.value]);
      const change = wasSelected ? 'choiceRemoved' : 'choiceAdded';
      announcement.value = control.say(change, { name: chipLabel(option) });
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
        removalsOf(control).draw(),
      ];
    };
  },
};

export default multiSelect;
