import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import type { DateEntry } from './entry.js';
import type { PickerPopup } from './picker-popup.js';

/** The text box of one date. The function that it returns takes the directive that sets its name and state. */
export function dateInput(
  control: Control,
  entry: DateEntry,
  picker: PickerPopup,
): (wiring: unknown) => TemplateResult {
  const onInput = ({ target }: Event): void => entry.type((target as HTMLInputElement).value);
  // The focus also goes when the input is removed, in the middle of drawing.
  const onBlur = (): void => queueMicrotask(() => entry.tidy());
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || !event.altKey) return;
    event.preventDefault();
    picker.open();
  };
  const formatHint = (): string | undefined =>
    control.field.editable ? entry.source.codec()?.placeholder((key) => control.say(key)) : undefined;

  return (wiring) =>
    html`<input
      type="text"
      part="input"
      class="date-text"
      dir="auto"
      autocomplete=${asText(control.options.autocomplete) ?? 'off'}
      spellcheck="false"
      placeholder=${control.placeholder ?? formatHint() ?? nothing}
      .value=${live(entry.text)}
      ${wiring}
      @input=${onInput}
      @blur=${onBlur}
      @keydown=${onKeyDown}
    />`;
}
