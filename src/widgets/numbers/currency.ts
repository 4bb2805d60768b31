import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText, textOf, type Json } from '../../core/json.js';
import { readAmount, separatorLocale, writeAmount, type AmountStyle } from '../../core/numbers/amount.js';
import { plainDecimal } from '../../core/numbers/plain-decimal.js';
import { box } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { attributes, wire } from '../frame/wire.js';
import { keepCellsApart, keyboardFor, numberEntry } from '../number.js';
import type { Widget } from '../widget.js';

const currency: Widget = {
  frame: 'label',
  create: (control) => {
    const { field } = control;
    const write = (value: Json): string => {
      const decimal = plainDecimal(value);
      return decimal === undefined ? textOf(value) : writeAmount(decimal, styleOf(control));
    };
    const entry = numberEntry(control, (text) => readAmount(text, styleOf(control)), write);
    // Once left, the box shows how its text was read. It also loses the focus when removed, in the middle of drawing.
    const tidySoon = (): void =>
      queueMicrotask(() => {
        if (!field.typed.value?.fault) field.form.problems.setTyped(field, undefined);
      });
    return () => {
      const sign = textOf(control.options.currencyType);
      const signId = `${control.id}-sign`;
      const describedBy = [sign && signId, control.describedBy].filter(Boolean).join(' ');
      const input = html`<input
        type="text"
        part="input"
        class="number amount"
        dir="ltr"
        inputmode=${keyboardFor(field.spec) ?? nothing}
        autocomplete=${asText(control.options.autocomplete) ?? 'off'}
        placeholder=${control.placeholder ?? nothing}
        .value=${live(entry.text())}
        ${wire(control)}
        ${attributes({ 'aria-describedby': describedBy || undefined })}
        @beforeinput=${keepCellsApart}
        @input=${entry.onInput}
        @blur=${tidySoon}
      />`;
      return box(control, input, {
        before: sign ? html`<span id=${signId} class="affix">${sign}</span>` : nothing,
      });
    };
  },
};

function styleOf({ options, locale, type }: Control): AmountStyle {
  const separator = asText(options.currencySeparator);
  const own = separator ? separatorLocale(separator) : undefined;
  return { locale: own ?? locale, sign: textOf(options.currencyType), type };
}

export default currency;
