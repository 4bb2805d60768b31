import { html } from 'lit';
import { each } from '../../ui/watch.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { closedGroup } from '../frame/closed-group.js';
import type { Widget } from '../widget.js';
import { columnsOf, spanOf } from './columns.js';
import { addRowButton } from './row-buttons.js';
import { RowTurns } from './row-turns.js';
import { rowStyles } from './rows.styles.js';
import { tableHead } from './table-head.js';
import { tableRow } from './table-row.js';
import { tableStyles } from './table.styles.js';

/** Up to this many rows, skipping the cells that are off screen saves nothing. */
const MANY_ROWS = 50;

const PENDING_ROW = html`<tr class="pending-row" aria-hidden="true">
  <td></td>
</tr>`;

/** An array of objects as a table, with a column for each property. */
const table: Widget = {
  frame: 'section',
  styles: [rowStyles, tableStyles],
  create: (control) => {
    const { field, view } = control;
    const columns = columnsOf(field);
    const turns = new RowTurns(view.painter, PENDING_ROW);
    control.reveal = (row) => turns.hurry(row);

    const drawRow = (row: Field): unknown =>
      turns.draw(row, spanOf(columns.peek()), () => tableRow(control, row, columns.value));

    const drawTable = (rows: readonly Field[]): unknown => {
      const { head, width } = tableHead(control, columns.value);
      return html`<div class="table-box">
        <table
          class=${rows.length > MANY_ROWS ? 'row-table many-rows' : 'row-table'}
          part="table"
          aria-label=${control.name}
          style=${styleMap({ '--least-width': `${width}em` })}
        >
          ${head}
          <tbody>
            ${each(rows, drawRow)}
          </tbody>
        </table>
      </div>`;
    };

    return () => {
      if (field.closed.value) return closedGroup(control);
      const rows = field.children.value;
      const empty = html`<p class="empty empty-table">${control.say('noRows')}</p>`;
      return html`<div class="rows">${rows.length ? drawTable(rows) : empty}${addRowButton(control)}</div>`;
    };
  },
};

export default table;
