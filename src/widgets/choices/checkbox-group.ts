import { html } from 'lit';
import { choiceSource, type Chosen } from '../frame/choice-source.js';
import type { Widget } from '../widget.js';
import { optionInputs } from './option-group.js';
import { optionGroupStyles } from './option-group.styles.js';

const checkboxGroup: Widget = {
  frame: 'set',
  styles: [optionGroupStyles],
  create: (control) => {
    const source = choiceSource(control);
    const change = (choice: Chosen, checked: boolean): void => {
      const others = source.chosen().filter((other) => other !== choice);
      const chosen = checked ? [...others, choice] : others;
      control.set(chosen.length ? chosen.map(({ value }) => value) : undefined);
      // Its box has now gone, or is disabled.
      if (choice.isStray ?? choice.disabled) void control.view.focus(control.field);
    };
    return () =>
      html`<div class="listed">${optionInputs(control, source, 'checkbox', change)}</div>
        ${source.failure()}`;
  },
};

export default checkboxGroup;
