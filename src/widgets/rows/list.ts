import { signal, type Signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { asText, member, textOf } from '../../core/json.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import { blocks, drawField } from '../frame/blocks.js';
import { closedGroup } from '../frame/closed-group.js';
import type { Control } from '../frame/control.js';
import { addRowButton, rowButtons } from './row-buttons.js';
import { rowStyles } from './list.styles.js';
import type { Widget } from '../widget.js';

/** A list that loads with more rows than this starts with them folded. */
const MOST_OPEN_ROWS = 10;

/** An array as a list: a line for each plain value, a card that folds for each object. */
const rows: Widget = {
  frame: 'section',
  styles: [rowStyles],
  create: (control) => {
    const { field } = control;
    const folds = new WeakMap<Field, Signal<boolean>>();
    const foldOf = (row: Field): Signal<boolean> => {
      const folded = folds.get(row) ?? signal(field.children.peek().length > MOST_OPEN_ROWS);
      folds.set(row, folded);
      return folded;
    };
    control.reveal = (row) => (foldOf(row).value = false);

    const drawRow = (row: Field): unknown =>
      watch(() => {
        if (row.slot.value.role === 'position') return drawField(control, row);
        const buttons = watch(() => rowButtons(control, row));
        if (row.spec.shape !== 'value') return card(control, row, foldOf(row), buttons);
        return html`<div class="line unlabelled" part="row">${drawField(control, row)}${buttons}</div>`;
      });
    const drawRows = blocks(control, drawRow);

    return () => {
      if (field.closed.value) return closedGroup(control);
      const children = field.children.value;
      const empty = field.editable ? nothing : html`<p class="empty">${control.say('noRows')}</p>`;
      return html`<div class="rows">
        ${children.length ? drawRows(children) : empty}${addRowButton(control)}
      </div>`;
    };
  },
};

function card(list: Control, row: Field, folded: Signal<boolean>, buttons: unknown): unknown {
  const { problems } = row.form;
  const heading = (): unknown => {
    const hasError = folded.value && problems.shownAt(row, true);
    return html`<button
      type="button"
      class="fold"
      aria-expanded=${!folded.value}
      @click=${() => (folded.value = !folded.value)}
    >
      ${icon('chevronDown')}<span class="fold-title">${rowTitle(list, row, folded.value)}</span>
      ${hasError ? html`<span class="fold-error" role="img" aria-label=${list.say('hasErrors')}>${icon('alert')}</span>` : nothing}
    </button>`;
  };
  return html`<div class="card" part="row">
    <div class="card-head">${watch(heading)}${buttons}</div>
    ${folded.value ? nothing : html`<div class="card-body unlabelled">${drawField(list, row)}</div>`}
  </div>`;
}

/** The property that `item_title` names. Without one, a folded row adds its first text, to be told from the others. */
function rowTitle(list: Control, row: Field, folded: boolean): string {
  const { name } = list.view.control(row);
  const key = asText(list.field.spec.options.itemTitle);
  const isTelling = (child: Field): boolean => child.drawn && typeof child.value.value === 'string';
  const source =
    key === undefined ? row.children.value.find((child) => folded && isTelling(child)) : row.child(key);
  const text = source?.sensitive
    ? ''
    : textOf(source ? source.value.value : member(key && row.value.value, key ?? ''));
  if (!text) return name;
  return key === undefined ? `${name} · ${text}` : text;
}

export default rows;
