import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Field } from '../../core/form/field.js';
import type { FieldRows } from '../../core/table/field-rows.js';
import { each, watch } from '../../ui/watch.js';
import { entries, hasEntries } from '../entries.js';
import { drawField } from '../frame/blocks.js';
import { branchPickers } from '../frame/branch-picker.js';
import type { Control } from '../frame/control.js';
import { errorMessage, mappingStatus } from '../frame/messages.js';
import { hasCells, propertyOf, spanOf, type Columns } from './columns.js';
import { rowButtons } from './row-buttons.js';

/** One row of a table. Each cell follows its own field, so a key press draws no other. */
export function tableRow(table: Control, rows: FieldRows, row: Field, columns: Columns): unknown {
  const buttons = table.field.editable
    ? html`<td class="buttons-cell">${rowButtons(table, rows, row)}</td>`
    : nothing;
  if (!hasCells(row)) {
    return html`<tr part="row">
      <td class="unlabelled" colspan=${spanOf(columns)}>${drawField(table, row)}</td>
      ${buttons}
    </tr>`;
  }

  // The `<tr>` stands in for the frame that a group would have.
  const control = table.view.control(row);
  control.drawsMembers = true;
  const cell = (key: string): unknown => {
    const field = propertyOf(row, key);
    return html`<td class="unlabelled">${field ? keyed(field, drawField(table, field)) : nothing}</td>`;
  };
  const picker = columns.hasPickers ? html`<td>${watch(() => branchPickers(control))}</td>` : nothing;
  const others = columns.hasEntries
    ? html`<td>${hasEntries(row) ? entries(control) : nothing}</td>`
    : nothing;
  const isBare = !columns.keys.length && !columns.hasPickers && !columns.hasEntries;
  const span = spanOf(columns) + Number(table.field.editable);
  return html`<tr id="${control.id}-field" part="row" data-path=${row.path} .field=${row}>
      ${picker}${each(columns.keys, cell)}${others}${isBare ? html`<td></td>` : nothing}${buttons}
    </tr>
    ${watch(() => notes(control, span))}`;
}

/** What concerns the row as a whole stands on a line below it. */
function notes(row: Control, span: number): unknown {
  const messages = [errorMessage(row), mappingStatus(row)];
  if (messages.every((message) => message === nothing)) return nothing;
  return html`<tr class="row-notes">
    <td colspan=${span}>${messages}</td>
  </tr>`;
}
