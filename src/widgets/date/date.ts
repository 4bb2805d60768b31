import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText } from '../../core/json.js';
import { box } from '../frame/box.js';
import { wire } from '../frame/wire.js';
import type { Widget } from '../widget.js';
import { dateStyles } from './date.styles.js';
import { DateEntry } from './entry.js';
import { pickerPanel } from './picker-panel.js';
import { PickerPopup } from './picker-popup.js';

const PICKER_NAMES = { date: 'chooseDate', time: 'chooseTime', 'date-time': 'chooseDateTime' } as const;

/** A text box with a picker, since the browser's date inputs take no format and hide text that they cannot read. */
const date: Widget = {
  frame: 'label',
  styles: [dateStyles],
  create: (control) => {
    const entry = new DateEntry(control);
    const picker = new PickerPopup(control, (close) => pickerPanel(control, entry, close));
    const onInput = ({ target }: Event): void => entry.type((target as HTMLInputElement).value);
    // The focus also goes when the input is removed, in the middle of drawing.
    const onBlur = (): void => queueMicrotask(() => entry.tidy());
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'ArrowDown' || !event.altKey) return;
      event.preventDefault();
      picker.open();
    };

    return () => {
      const { field } = control;
      const { kind, source } = entry;
      const codec = source.codec();
      const input = html`<input
        type="text"
        part="input"
        class="date-text"
        dir="auto"
        autocomplete=${asText(field.spec.options.autocomplete) ?? 'off'}
        spellcheck="false"
        placeholder=${control.placeholder ?? (field.editable ? codec?.placeholder : undefined) ?? nothing}
        .value=${live(entry.text)}
        ${wire(control)}
        @input=${onInput}
        @blur=${onBlur}
        @keydown=${onKeyDown}
      />`;
      const name = control.say(PICKER_NAMES[kind]);
      const after =
        codec && !field.readOnly ? picker.button(kind === 'time' ? 'clock' : 'calendar', name) : undefined;
      const popup = codec && field.editable ? picker.dialog(name) : undefined;
      return [box(control, input, { after, popup }), source.failure()];
    };
  },
};

export default date;
