import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText, textOf, type Json } from '../core/json.js';
import { readNumber, writeNumber } from '../core/numbers/number-text.js';
import type { FieldSpec } from '../core/schema/field-spec.js';
import { box } from './frame/box.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

/** A text box, since `type="number"` hides text that it cannot read and ignores the page's language. */
export const number: Widget = {
  frame: 'label',
  create: (control) => {
    const write = (value: Json): string =>
      typeof value === 'number' ? writeNumber(value, control.locale) : textOf(value);
    const onInput = ({ target }: Event): void => {
      const { value: text } = target as HTMLInputElement;
      const value = readNumber(text, control.locale);
      const key = control.field.spec.type === 'integer' ? 'integer' : 'number';
      control.set(value, { text, fault: value === undefined && text.trim() ? { key } : undefined });
    };
    return () => {
      const { spec } = control.field;
      const input = html`<input
        type="text"
        part="input"
        class="number"
        inputmode=${keyboardFor(spec) ?? nothing}
        autocomplete=${asText(spec.options.autocomplete) ?? 'off'}
        placeholder=${control.placeholder ?? nothing}
        .value=${live(control.text(write))}
        ${wire(control)}
        @input=${onInput}
      />`;
      return box(control, input);
    };
  },
};

/** A phone's number pad may have no minus sign, so it is offered only where none is needed. */
export function keyboardFor({ type, limits }: FieldSpec): string | undefined {
  if ((limits.minimum ?? limits.exclusiveMinimum ?? -1) < 0) return undefined;
  return type === 'integer' ? 'numeric' : 'decimal';
}
