import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { readJson, writeJson } from '../core/exact-number.js';
import type { Json } from '../core/json.js';
import { box } from './frame/box.js';
import { wire } from './frame/wire.js';
import type { Widget } from './widget.js';

const MOST_ROWS = 14;

const styles = css`
  .box textarea.json {
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
    tab-size: 2;
  }
`;

/** For whatever no other widget fits: the value as JSON text. */
const json: Widget = {
  frame: 'label',
  styles: [styles],
  create: (control) => {
    const onInput = ({ target }: Event): void => {
      const { value: text } = target as HTMLTextAreaElement;
      let value: Json | undefined;
      try {
        value = text.trim() ? (readJson(text) as Json) : undefined;
      } catch {
        control.set(undefined, { text, fault: { key: 'unreadableJson' } });
        return;
      }
      control.set(value, { text });
    };
    return () => {
      const text = control.text((value) => writeJson(value, null, 2));
      const input = html`<textarea
        part="input"
        class="json"
        dir="ltr"
        spellcheck="false"
        autocapitalize="off"
        rows=${Math.min(MOST_ROWS, Math.max(2, text.split('\n').length))}
        placeholder=${control.placeholder ?? (control.field.editable ? 'JSON' : nothing)}
        .value=${live(text)}
        ${wire(control)}
        @input=${onInput}
      ></textarea>`;
      return box(control, input);
    };
  },
};

export default json;
