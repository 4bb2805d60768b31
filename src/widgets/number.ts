import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { MessageKey } from '../core/i18n/messages.js';
import { asText, isNumber, textOf, type Json } from '../core/json.js';
import { readExactNumber, writeNumber } from '../core/numbers/number-text.js';
import type { FieldSpec } from '../core/schema/field-spec.js';
import { box } from './frame/box.js';
import type { Control } from './frame/control.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

/** A text box, since `type="number"` hides text that it cannot read and ignores the page's language. */
export const number: Widget = {
  frame: 'label',
  create: (control) => {
    const entry = numberEntry(
      control,
      (text) => {
        const value = readExactNumber(text, control.locale);
        if (typeof value === 'number') return { value };
        return { fault: value ? 'numberTooLong' : control.type === 'integer' ? 'integer' : 'number' };
      },
      (value) => (isNumber(value) ? writeNumber(value, control.locale) : textOf(value)),
    );
    return () => {
      const { spec } = control.field;
      const input = html`<input
        type="text"
        part="input"
        class="number"
        dir="ltr"
        inputmode=${keyboardFor(spec) ?? nothing}
        autocomplete=${asText(spec.options.autocomplete) ?? 'off'}
        placeholder=${control.placeholder ?? nothing}
        .value=${live(entry.text())}
        ${wire(control)}
        @beforeinput=${keepCellsApart}
        @input=${entry.onInput}
      />`;
      return box(control, input);
    };
  },
};

/** The text in the box of a number or an amount. */
export function numberEntry(
  control: Control,
  read: (text: string) => { value?: Json; fault?: MessageKey },
  write: (value: Json) => string,
): { text: () => string; onInput: (event: Event) => void } {
  let typedIn: string | undefined;
  let untouched: { text: string; value: Json } | undefined;
  return {
    text() {
      const { value = null, locale } = control;
      const typed = control.field.typed.value;
      // In another language, `1,500` would look like another number.
      if (typed && (typed.fault ?? typedIn === locale)) return typed.text;
      untouched = { text: value === null ? '' : write(value), value };
      return untouched.text;
    },
    onInput({ target }) {
      const { value: text } = target as HTMLInputElement;
      const { value, fault } = read(text);
      typedIn = control.locale;
      // A stored number may have more digits than can be entered. Typing in it and erasing that again keeps it.
      if (fault && text === untouched?.text && isNumber(untouched.value))
        control.set(untouched.value, { text });
      else control.set(value, { text, fault: fault && text.trim() ? { key: fault } : undefined });
    },
  };
}

/** An input joins pasted lines with a space or with nothing, which would make one number of them. It keeps tabs. */
export function keepCellsApart(event: InputEvent): void {
  const input = event.target as HTMLInputElement;
  const text = event.data?.trim() ?? '';
  if (!/[\r\n]/.test(text)) return;
  event.preventDefault();
  input.setRangeText(
    text.replace(/[\r\n]+/g, '\t'),
    input.selectionStart ?? 0,
    input.selectionEnd ?? 0,
    'end',
  );
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A phone's number pad may have no minus sign, so it is offered only where none is needed. */
export function keyboardFor({ type, limits }: FieldSpec): string | undefined {
  if ((limits.minimum ?? limits.exclusiveMinimum ?? -1) < 0) return undefined;
  return type === 'integer' ? 'numeric' : 'decimal';
}
