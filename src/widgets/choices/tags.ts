import { computed } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { underOptionRules } from '../../core/form/conditions.js';
import { isList, sameJson, type Json } from '../../core/json.js';
import { readNumber } from '../../core/numbers/number-text.js';
import { offers, plainChoice, type Choice } from '../../core/schema/choices.js';
import { arrayMembers } from '../../core/schema/members.js';
import { partsOf, typesOf } from '../../core/schema/parts.js';
import { labelSearch } from '../../core/text/label-search.js';
import { isComposing } from '../../ui/composition.js';
import { box, readOnlyBox } from '../frame/box.js';
import { choiceSource } from '../frame/choice-source.js';
import type { Control } from '../frame/control.js';
import { wire } from '../frame/wire.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { chipLabel, chips } from './chips.js';
import { chipStyles } from './chips.styles.js';
import { Combobox } from './combobox.js';
import { comboboxStyles } from './combobox.styles.js';
import { TagList } from './tag-list.js';

/** A list of values that the user types, or picks from suggestions. */
const tags: Widget = {
  frame: 'label',
  styles: [comboboxStyles, chipStyles],
  create: (control) => {
    const source = choiceSource(control);
    const suggestions = computed(() => withOwnSuggestions(source.offered(), control));
    const search = computed(() => labelSearch(suggestions.value));
    const choiceFor = (tag: Json): Choice =>
      suggestions.value.find(({ value }) => sameJson(value, tag)) ?? plainChoice(tag);
    const list = new TagList(
      control,
      (text) => suggestions.value.find(({ label }) => label === text)?.value ?? itemFrom(text, control),
      (tag) => chipLabel(choiceFor(tag)),
    );
    const finished = computed(() => list.tags);
    const indexOf = ({ value }: Choice): number => finished.value.findIndex((tag) => sameJson(tag, value));

    const combobox = new Combobox(control, {
      freeText: list,
      find: (query) => search.value(query),
      isSelected: (option) => indexOf(option) >= 0,
      isDisabled: (option) => option.disabled === true && indexOf(option) < 0,
      note: () => (source.isLoading() ? control.say('loading') : undefined),
      pick: (option) =>
        indexOf(option) < 0 || control.field.spec.limits.uniqueItems === false
          ? list.add([option.value])
          : list.removeAt(indexOf(option), ''),
      erase: () => list.removeAt(list.tags.length - 1),
    });

    const removeChip = (index: number): void => {
      control.view.wrapperOf(control.field)?.querySelector('input')?.focus();
      list.removeAt(index);
    };

    return () => {
      const chosen = list.tags.map(choiceFor);
      const before = chips(control, chosen, removeChip);
      if (control.readOnly) return readOnlyBox(control, chosen.map(chipLabel).join(', '), { before });
      const prompt =
        chosen.length || control.disabled ? undefined : (control.placeholder ?? control.say('addTag'));
      return [
        suggestions.value.length || source.isLoading()
          ? combobox.draw(before, prompt)
          : box(control, plainInput(control, list, prompt), { before }),
        html`<span class="visually-hidden" aria-live="polite">${list.news.value}</span>`,
        source.failure(),
        removalsOf(control).draw(),
      ];
    };
  },
};

function plainInput(control: Control, list: TagList, placeholder: string | undefined): TemplateResult {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    if (event.key === 'Enter') list.commit();
    // A key that is held to delete the text must not go on to the tags.
    else if (event.key === 'Backspace' && !list.text() && !event.repeat) list.removeAt(list.tags.length - 1);
    else return;
    event.preventDefault();
  };
  // The input also loses the focus when it is removed, in the middle of drawing.
  return html`<input
    type="text"
    part="input"
    dir=${list.text() ? 'auto' : nothing}
    autocomplete="off"
    enterkeyhint="enter"
    placeholder=${placeholder ?? nothing}
    .value=${live(list.text())}
    ${wire(control)}
    @input=${({ target }: Event) => list.type((target as HTMLInputElement).value)}
    @keydown=${onKeyDown}
    @paste=${list.paste}
    @blur=${() => queueMicrotask(() => list.commit())}
  />`;
}

function withOwnSuggestions(offered: readonly Choice[], control: Control): readonly Choice[] {
  const { multipleSelectOptions: listed } = control.options;
  const own = (isList(listed) ? listed : []).filter((value) => !offers(offered, value)).map(plainChoice);
  const inWords = (choice: Choice): Choice => ({ ...choice, label: control.words(choice.label) });
  return [...offered, ...underOptionRules(own, control.field).map(inWords)];
}

/** In a list of numbers, text that is none stays text, and the validator flags it. */
function itemFrom(text: string, { field, locale }: Control): Json {
  const { row } = arrayMembers(field.outline.value.expansion);
  const types = typesOf(row?.schemas.flatMap(partsOf) ?? []);
  return !types || types.includes('string') ? text : (readNumber(text, locale) ?? text);
}

export default tags;
