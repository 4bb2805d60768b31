import { html } from 'lit';
import { sameJson } from '../core/json.js';
import { icon } from '../ui/icons.js';
import { box, readOnlyBox } from './frame/box.js';
import { choiceSource } from './frame/choice-source.js';
import { selectedIndex, selectOptions } from './frame/native-select.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

export const select: Widget = {
  frame: 'label',
  create: (control) => {
    const source = choiceSource(control);
    const onChange = (event: Event): void => control.set(source.choices()[selectedIndex(event)]?.value);
    return () => {
      const { field, value } = control;
      const choices = source.choices();
      const selected = choices.findIndex((choice) => sameJson(choice.value, value));
      const isFixed = field.required && selected === 0 && field.spec.limits.const !== undefined;
      if (field.readOnly || isFixed) return readOnlyBox(control, choices[selected]?.label ?? '');
      const blank = selected < 0 || !field.required ? source.prompt() : undefined;
      const input = html`<select
        part="input"
        class=${selected < 0 ? 'blank' : ''}
        ${wire(control, { lock: 'disabled' })}
        @change=${onChange}
        ${selectOptions(choices, selected, blank)}
      ></select>`;
      return [box(control, input, { after: icon('chevronDown') }), source.failure()];
    };
  },
};
