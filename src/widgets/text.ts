import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asNumber, asText, textOf } from '../core/json.js';
import { asciiAddress } from '../core/validation/ascii-address.js';
import { box, directionOf } from './frame/box.js';
import type { Control } from './frame/control.js';
import { revealButton } from './frame/tools.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

/** The keyboard that a phone shows. The input's type stays `text`, as the others rewrite what was typed. */
const KEYBOARDS = new Map([
  ['email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['hostname', 'url'],
  ['tel', 'tel'],
  ['search', 'search'],
  ['bsn', 'numeric'],
]);

/** Formats that hold no white space; a pasted address often brings some along. */
const TRIMMED_FORMATS = new Set(['email', 'uri', 'url', 'hostname', 'uuid', 'ipv4', 'ipv6', 'bsn']);
/** Letters and cards write a BSN in groups, as 1112.22.333. */
const BSN_SEPARATORS = /[\s.\p{Pd}\p{Cf}]/gu;
const USUAL_ROWS = 4;

export const text: Widget = {
  frame: 'label',
  create: (control) => {
    const onInput = typing(control);
    const area = textarea.create(control);
    let hasLines = false;
    return () => {
      const { field } = control;
      const { limits, variant, options } = field.spec;
      const shown = control.text(textOf);
      const isPassword = variant === 'password' || limits.format === 'password';
      // An input would drop the line breaks of a stored text at the first key press. A textarea cannot mask.
      hasLines ||= !isPassword && /[\n\r]/.test(shown);
      if (hasLines) return area();
      const keyboard = KEYBOARDS.get(variant ?? '') ?? KEYBOARDS.get(limits.format ?? '');
      const isCode = isPassword || TRIMMED_FORMATS.has(limits.format ?? '') || keyboard !== undefined;
      const input = html`<input
        type=${isPassword && !field.revealed.value ? 'password' : 'text'}
        part="input"
        dir=${isCode && keyboard !== 'search' ? 'ltr' : (directionOf(shown) ?? nothing)}
        inputmode=${keyboard ?? nothing}
        autocomplete=${asText(options.autocomplete) ?? nothing}
        autocapitalize=${isCode ? 'off' : nothing}
        spellcheck=${isCode ? 'false' : nothing}
        placeholder=${control.placeholder ?? nothing}
        .value=${live(shown)}
        ${wire(control)}
        @input=${onInput}
      />`;
      return box(control, input, { after: isPassword && field.editable ? revealButton(control) : undefined });
    };
  },
};

export const textarea: Widget = {
  frame: 'label',
  create: (control) => {
    const onInput = typing(control);
    return () => {
      const { options } = control.field.spec;
      const input = html`<textarea
        part="input"
        rows=${Math.max(1, Math.round(asNumber(options.textareaRows) ?? USUAL_ROWS))}
        autocomplete=${asText(options.autocomplete) ?? nothing}
        placeholder=${control.placeholder ?? nothing}
        .value=${live(control.text(textOf))}
        ${wire(control)}
        @input=${onInput}
      ></textarea>`;
      return box(control, input);
    };
  },
};

function typing(control: Control): (event: Event) => void {
  return ({ target }) => {
    const { value: typed } = target as HTMLInputElement;
    const value = valueOf(typed, control.format);
    control.set(value || undefined, value === typed ? undefined : { text: typed });
  };
}

function valueOf(typed: string, format = ''): string {
  if (format === 'bsn') return typed.replace(BSN_SEPARATORS, '');
  return asciiAddress(TRIMMED_FORMATS.has(format) ? typed.trim() : typed, format);
}
