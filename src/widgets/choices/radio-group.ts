import { html, nothing } from 'lit';
import { choiceSource, type Chosen } from '../frame/choice-source.js';
import type { Widget } from '../widget.js';
import { canClear, clear } from './clear-button.js';
import { optionInputs } from './option-group.js';
import { optionGroupStyles } from './option-group.styles.js';

/** Radio buttons, in a column or, with `button`, dressed as a row of buttons. */
const radioGroup: Widget = {
  frame: 'set',
  styles: [optionGroupStyles],
  create: (control) => {
    const source = choiceSource(control);
    const pick = ({ value }: Chosen): void => control.set(value);
    return () => {
      const { id, options, required, readOnly } = control;
      const look = options.button !== true ? 'listed' : options.showRadio ? 'buttoned' : 'buttoned bare';
      const clearButton = html`<button
        type="button"
        class="link-button clear-choice"
        @click=${() => clear(control)}
      >
        ${control.say('clearChoice')}<span class="visually-hidden">: ${control.name}</span>
      </button>`;
      return html`<div class="choices">
          <div
            class=${look}
            role="radiogroup"
            aria-labelledby="${id}-label"
            aria-describedby=${control.describedBy ?? nothing}
            aria-invalid=${control.error ? 'true' : nothing}
            aria-required=${required && !readOnly ? 'true' : nothing}
            aria-readonly=${readOnly ? 'true' : nothing}
          >
            ${optionInputs(control, source, 'radio', pick)}
          </div>
          ${!required && canClear(control) ? clearButton : nothing}
        </div>
        ${source.failure()}`;
    };
  },
};

export default radioGroup;
