import { html } from 'lit';
import { copyJson, sameJson, textOf, type Json } from '../core/json.js';
import { readNumber } from '../core/numbers/number-text.js';
import type { Control } from './frame/control.js';
import type { Widget } from './widget.js';

/** A host's own element, given as a child of the form with the field's path as its `slot`. */
const slotted: Widget = {
  frame: 'set',
  create: (control) => {
    const element = (): HTMLElement | undefined => control.view.host.slotted.value.get(control.path);
    let last: { element: HTMLElement; value: Json | undefined } | undefined;

    const onInput = (event: Event): void => {
      // The form fires its own `change`, with the data.
      event.stopPropagation();
      const own = element();
      if (!own) return;
      const [value, typed] = read(own, control);
      last = { element: own, value };
      if (typed ?? control.field.typed.peek() ?? !sameJson(value, control.value)) control.set(value, typed);
    };

    return () => {
      const own = element();
      const { value } = control;
      // What the element has just reported is not written back, which would move its caret.
      if (own && (last?.element !== own || !sameJson(last.value ?? null, value ?? null))) write(own, value);
      if (own) describe(own, control);
      last = own && { element: own, value };
      return html`<slot name=${control.path} @input=${onInput} @change=${onInput}></slot>`;
    };
  },
};

function isNative(element: HTMLElement): element is HTMLInputElement {
  return element.matches('input, select, textarea');
}

function read(element: HTMLElement, control: Control): Parameters<Control['set']> {
  if (isNative(element) && element.type === 'checkbox') return [element.checked];
  const value = copyJson((element as { value?: unknown }).value) ?? '';
  if (value === '') return [undefined];
  if (typeof value !== 'string' || (control.type !== 'number' && control.type !== 'integer')) return [value];
  const isPlain = isNative(element) && element.type !== 'text';
  const number = readNumber(value, isPlain ? 'en' : control.locale);
  return number === undefined ? [undefined, { text: value, fault: { key: 'number' } }] : [number];
}

function write(element: HTMLElement, value: Json | undefined): void {
  if (!isNative(element)) Object.assign(element, { value: copyJson(value) });
  else if (element.type === 'checkbox') element.checked = value === true;
  else element.value = textOf(value);
}

/** Ids do not cross the shadow root, so the label and the message are given as text. */
function describe(element: HTMLElement, { title, error, required, readOnly, disabled }: Control): void {
  const knowsReadOnly =
    !isNative(element) || element.matches('textarea, input:not([type=checkbox], [type=range], [type=color])');
  Object.assign(element, { disabled: disabled || (readOnly && !knowsReadOnly), readOnly });
  if (!isNative(element) && !element.hasAttribute('role')) return;
  Object.assign(element, { ariaLabel: title, ariaDescription: error ?? null });
  Object.assign(element, { ariaInvalid: error ? 'true' : null, ariaRequired: required ? 'true' : null });
}

export default slotted;
