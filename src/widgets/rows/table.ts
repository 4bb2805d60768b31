import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { pagerStyles } from '../../ui/pager.js';
import { searchBoxStyles } from '../../ui/search-box.js';
import { each, watch } from '../../ui/watch.js';
import { closedGroup } from '../frame/closed-group.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { columnsOf, spanOf } from './columns.js';
import { emptyText, rowsBar, rowsOf, rowSearch } from './row-tools.js';
import { RowTurns } from './row-turns.js';
import { rowStyles } from './rows.styles.js';
import { footerDrawer } from './table-footer.js';
import { tableHead } from './table-head.js';
import { tableRow } from './table-row.js';
import { tableStyles } from './table.styles.js';

/** Up to this many rows, skipping the cells that are off screen saves nothing. */
const MANY_ROWS = 50;

const PENDING_ROW = html`<tr class="pending-row" aria-hidden="true">
  <td></td>
</tr>`;

/** An array of objects as a table in pages, with a column for each property. */
const table: Widget = {
  frame: 'section',
  styles: [pagerStyles, searchBoxStyles, rowStyles, tableStyles],
  create: (control) => {
    const { field, view } = control;
    const rows = rowsOf(control);
    const columns = columnsOf(rows.shown);
    const drawFooter = footerDrawer(control);
    const turns = new RowTurns(view.painter, PENDING_ROW);
    control.reveal = (row) => {
      turns.hurry(row);
      rows.reveal(row);
    };

    const drawRow = (row: Field): unknown =>
      turns.draw(row, spanOf(columns.peek()), () => tableRow(control, rows, row, columns.value));

    const drawTable = (shown: readonly Field[]): unknown => {
      const { head, width } = tableHead(control, shown, columns.value);
      return html`<div class="table-box">
        <table
          class=${shown.length > MANY_ROWS ? 'row-table many-rows' : 'row-table'}
          part="table"
          aria-label=${control.name}
          style=${styleMap({ '--least-width': `${width}em` })}
        >
          ${head}
          <tbody>
            ${each(shown, drawRow)}
          </tbody>
        </table>
      </div>`;
    };

    const drawRows = (): unknown =>
      rows.shown.value.length
        ? drawTable(rows.shown.value)
        : html`<p class="empty empty-table">${emptyText(control)}</p>`;
    const drawSearch = (): unknown => rowSearch(control, rows);
    const drawBar = (): unknown => rowsBar(control, rows);

    return () =>
      field.closed.value
        ? html`${closedGroup(control)}${watch(drawFooter)}${removalsOf(control).draw()}`
        : html`<div class="rows">
              ${watch(drawSearch)}
              <div>${watch(drawRows)}${watch(drawFooter)}</div>
              ${watch(drawBar)}
            </div>
            ${removalsOf(control).draw()}`;
  },
};

export default table;
