import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { styleMap } from 'lit/directives/style-map.js';
import { textOf } from '../../core/json.js';
import { box } from '../frame/box.js';
import { wire } from '../frame/wire.js';
import type { Widget } from '../widget.js';

const styles = css`
  .swatch {
    flex: none;
    width: 1.85em;
    height: 1.85em;
    margin-inline-end: 0.375em;
    border-radius: calc(var(--radius) * 0.65);
    background: var(
      --swatch,
      linear-gradient(135deg, transparent 47%, var(--sl-input-border-color) 0 53%, transparent 0)
    );
    box-shadow: inset 0 0 0 1px var(--line);
    forced-color-adjust: none;
    print-color-adjust: exact;
  }

  /* The native swatch cannot be empty, so it lies unseen over one that can. */
  .swatch > input {
    display: block;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }

  .swatch:has(:focus-visible) {
    outline: var(--sl-focus-ring);
    outline-offset: 1px;
  }
`;

/** `#rrggbb` from three or six hex digits in either case, with or without the `#`. */
function readColor(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

const color: Widget = {
  frame: 'label',
  styles: [styles],
  create: (control) => {
    const onType = ({ target }: Event): void => {
      const { value: text } = target as HTMLInputElement;
      const value = readColor(text);
      control.set(value, { text, fault: value || !text.trim() ? undefined : { key: 'notAColor' } });
    };
    const tidy = (): void => {
      const typed = control.field.typed.value;
      if (typed && !typed.fault) control.set(readColor(typed.text));
    };
    const onPick = ({ target }: Event): void => control.set((target as HTMLInputElement).value);
    return () => {
      const { editable } = control.field;
      const shown = readColor(textOf(control.value));
      const picker = html`<input
        type="color"
        aria-label=${control.say('pickColor')}
        .value=${live(shown ?? '#000000')}
        @input=${onPick}
        @change=${onPick}
      />`;
      const swatch = html`<span class="swatch" style=${styleMap({ '--swatch': shown })}
        >${editable ? picker : nothing}</span
      >`;
      const input = html`<input
        type="text"
        part="input"
        class="hex"
        dir="ltr"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${control.placeholder ?? (editable ? '#rrggbb' : nothing)}
        .value=${live(control.text(textOf))}
        ${wire(control)}
        @input=${onType}
        @change=${tidy}
      />`;
      return box(control, input, { after: swatch });
    };
  },
};

export default color;
