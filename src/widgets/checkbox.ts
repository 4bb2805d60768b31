import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { offers } from '../core/schema/choices.js';
import type { Control } from './frame/control.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

export const checkbox: Widget = {
  frame: 'inline',
  create: (control) => {
    const onChange = ({ target }: Event): void => tick(control, (target as HTMLInputElement).checked);
    return () =>
      html`<input
        type="checkbox"
        part="checkbox"
        .checked=${live(control.value === true)}
        ${wire(control, { lock: 'disabled' })}
        @change=${onChange}
      />`;
  },
};

/** An optional box that may only be `true` is absent when unticked, since `false` would be an error. */
export function tick(control: Control, checked: boolean): void {
  const { choices, required } = control.field;
  control.set(checked || required || !choices || offers(choices, false) ? checked : undefined);
}
