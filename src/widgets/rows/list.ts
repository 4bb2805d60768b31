import { signal, type Signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Field } from '../../core/form/field.js';
import { canAddRow } from '../../core/form/rows.js';
import type { FieldRows } from '../../core/table/field-rows.js';
import { icon } from '../../ui/icons.js';
import { pagerStyles } from '../../ui/pager.js';
import { searchBoxStyles } from '../../ui/search-box.js';
import { watch } from '../../ui/watch.js';
import { blocks, drawField } from '../frame/blocks.js';
import { closedGroup } from '../frame/closed-group.js';
import type { Control } from '../frame/control.js';
import { errorMark, errorMarkStyles } from '../frame/error-mark.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { listStyles } from './list.styles.js';
import { rowButtons } from './row-buttons.js';
import { rowTitle } from './row-title.js';
import { emptyText, rowsBar, rowsOf, rowSearch } from './row-tools.js';
import { RowTurns } from './row-turns.js';
import { rowStyles } from './rows.styles.js';

/** Cards that arrive in a list of more rows than this start folded. */
const MOST_OPEN_ROWS = 10;

/** An array as a list: a line for each plain value, a card that folds for each object or array. */
const list: Widget = {
  frame: 'section',
  styles: [pagerStyles, searchBoxStyles, rowStyles, listStyles, errorMarkStyles],
  create: (control) => {
    const { field, view } = control;
    const rows = rowsOf(control);
    const turns = new RowTurns(view.painter, html`<div class="pending-row"></div>`);
    const folds = new WeakMap<Field, Signal<boolean>>();
    // This is settled when a row is first drawn; after that only the user folds it.
    const foldOf = (row: Field): Signal<boolean> => {
      const folded = folds.get(row) ?? signal(isCard(row) && field.children.peek().length > MOST_OPEN_ROWS);
      folds.set(row, folded);
      return folded;
    };
    control.reveal = (row) => {
      foldOf(row).value = false;
      turns.hurry(row);
      rows.reveal(row);
    };

    // A block has already counted those of its rows that have no fields inside.
    const drawBlocks = blocks(control, (row) =>
      turns.draw(row, Math.min(row.children.peek().length, 1), () =>
        drawRow(control, rows, row, foldOf(row)),
      ),
    );

    const drawRows = (): unknown => {
      if (rows.shown.value.length) return drawBlocks(rows.shown.value);
      const needsNoWords = !field.children.value.length && canAddRow(field);
      return needsNoWords ? nothing : html`<p class="empty">${emptyText(control)}</p>`;
    };
    const drawSearch = (): unknown => rowSearch(control, rows);
    const drawBar = (): unknown => rowsBar(control, rows);

    return () => {
      const undo = removalsOf(control).draw();
      if (field.closed.value) return html`${closedGroup(control)}${undo}`;
      const isTuple = field.parent && field.children.value[0]?.slot.value.role === 'position';
      return html`<div class=${isTuple ? 'rows tuple' : 'rows'}>
          ${watch(drawSearch)}${watch(drawRows)}${watch(drawBar)}
        </div>
        ${undo}`;
    };
  },
};

function isCard(row: Field): boolean {
  return row.spec.shape !== 'value';
}

/** A line and a card share one template, so that a branch picker keeps the focus as one becomes the other. */
function drawRow(control: Control, rows: FieldRows, row: Field, folded: Signal<boolean>): unknown {
  if (row.slot.value.role === 'position') return drawField(control, row);
  const buttons = rowButtons(control, rows, row);
  const head = isCard(row)
    ? html`<div class="card-head">${watch(() => foldButton(control, row, folded))}${buttons}</div>`
    : nothing;
  const body =
    isCard(row) && folded.value
      ? nothing
      : html`<div class="row-body unlabelled">${drawField(control, row)}</div>`;
  return html`<div class=${isCard(row) ? 'card' : 'line'} part="row">
    ${head}${body}${isCard(row) ? nothing : buttons}
  </div>`;
}

function foldButton(control: Control, row: Field, folded: Signal<boolean>): unknown {
  return html`<button
    type="button"
    class="fold"
    aria-expanded=${!folded.value}
    @click=${() => (folded.value = !folded.value)}
  >
    ${icon('chevronDown')}<span class="fold-title">${rowTitle(control, row, folded.value)}</span>
    ${folded.value ? errorMark(control, () => [row]) : nothing}
  </button>`;
}

export default list;
