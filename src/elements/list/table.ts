import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Column, Row } from '../../core/table/columns.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import { cell } from './cells.js';
import type { ListScreen } from './list-screen.js';
import { activateRow, hasRowButtons, rowButtons } from './row-actions.js';

/** With more columns than this, a narrow list shows each row as a card. */
const MOST_NARROW_COLUMNS = 3;
const ROW_KEYS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** The rows are one stop for Tab: the arrows move between them, and Enter does what a click does. */
export function table(screen: ListScreen): unknown {
  const { state, sources, say } = screen;
  const current = signal(0);

  const drawRow = (row: Row, index: number, rows: readonly Row[]): TemplateResult => {
    const onClick = ({ target, detail }: MouseEvent): void => {
      // The first click of a double click has acted.
      if (detail > 1) return;
      const isSelecting = getSelection()?.type === 'Range' || Boolean(getSelection()?.toString());
      if (!(target as Element).closest('a, button') && !isSelecting) activateRow(screen, row);
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const step = ROW_KEYS.get(event.key);
      const own = event.currentTarget as HTMLTableRowElement;
      if (event.target !== own || (step === undefined && event.key !== 'Enter')) return;
      event.preventDefault();
      if (step !== undefined) {
        const next = Math.max(0, Math.min(rows.length - 1, index + step));
        (own.parentElement?.children[next] as HTMLElement).focus();
      } else if (!event.repeat) activateRow(screen, row);
    };
    const isStop = (): number => (index === Math.min(current.value, rows.length - 1) ? 0 : -1);
    return html`<tr
      part="row"
      tabindex=${watch(isStop)}
      @click=${onClick}
      @keydown=${onKeyDown}
      @focus=${() => (current.value = index)}
    >
      ${state.shown.value.map((column) => cell(screen, column, row))}${hasRowButtons(screen) ? html`<td class="actions" aria-label=${say('rowActions')}>${rowButtons(screen, row)}</td>` : nothing}
    </tr>`;
  };

  const head = (): TemplateResult =>
    html`${state.shown.value.map((column) => heading(screen, column))}
    ${hasRowButtons(screen) ? html`<th scope="col" class="actions"><span class="visually-hidden">${say('rowActions')}</span></th>` : nothing}`;
  const body = (): unknown => state.result.value?.rows.map(drawRow);
  const classes = (): string =>
    [state.shown.value.length > MOST_NARROW_COLUMNS && 'wide', sources.config?.form && 'editable']
      .filter(Boolean)
      .join(' ');

  return html`<table part="table" class=${watch(classes)} aria-label=${watch(() => screen.name)}>
    <thead>
      <tr>
        ${watch(head)}
      </tr>
    </thead>
    <tbody>
      ${watch(body)}
    </tbody>
  </table>`;
}

/** A click sorts upwards, a second downwards, and a third gives the rows their own order back. */
function heading(screen: ListScreen, { key, title, type, spec }: Column): TemplateResult {
  const { state, element } = screen;
  const { sort } = state.wishes.value;
  const direction = sort?.field === key ? sort.direction : undefined;
  const next = (): unknown =>
    (element.sort = direction === 'desc' ? undefined : { field: key, direction: direction ? 'desc' : 'asc' });
  const name = html`<span>${screen.words(title)}</span>`;
  const button = html`<button type="button" @click=${next}>
    ${name}${icon(direction === 'desc' ? 'arrowDown' : 'arrowUp')}
  </button>`;
  return html`<th
    scope="col"
    class=${type.kind}
    title=${spec.description ? screen.words(spec.description) : nothing}
    aria-sort=${direction ? `${direction}ending` : nothing}
  >
    ${state.can.value.sort && type.kind !== 'masked' ? button : name}
  </th>`;
}
