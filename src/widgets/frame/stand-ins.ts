import { html, nothing } from 'lit';
import { asText, isList, isObject, sameJson, textOf, type Json } from '../../core/json.js';
import type { Widget } from '../widget.js';
import { blocks } from './blocks.js';
import { directionOf, readOnlyBox } from './box.js';
import type { Control } from './control.js';
import { isEmpty } from './emptiness.js';

const MASK = '••••••••';

/** For a sensitive value that is read-only. The value itself is not in the page until it is asked for. */
export const masked: Widget = {
  frame: 'label',
  create: (control) => () => readOnlyBox(control, MASK),
};

/** For a field whose branch picker says all there is to say, or has not been used yet. */
export const pickerOnly: Widget = {
  frame: 'set',
  create: () => () => nothing,
};

/** For printing a field whose widget has not loaded, since a printer waits for nothing. */
export function inPlainText(control: Control): unknown {
  const { field, value, choices } = control;
  const { shape, fileNameKey } = field.spec;
  if (shape !== 'value') return blocks(control)(field.children.value);
  const write = (item: Json | undefined): string => {
    if (field.sensitive) return isEmpty(item) ? '' : MASK;
    if (fileNameKey && isObject(item)) return textOf(item[fileNameKey]);
    if (typeof item === 'boolean' && !choices) return item ? '☑' : '☐';
    const label = choices?.find((choice) => sameJson(choice.value, item))?.label;
    return label ? control.words(label) : asText(item)?.startsWith('data:') ? '…' : textOf(item);
  };
  const text = (isList(value) ? value : [value]).map(write).join(', ');
  return html`<div class="box">
    <p class="printed" dir=${directionOf(text) ?? nothing}>${text}</p>
  </div>`;
}
