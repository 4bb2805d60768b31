import { html, nothing } from 'lit';
import { textsOf, type Row } from '../../core/table/columns.js';
import { resolveReference } from '../../core/uri/reference.js';
import { iconButton } from '../../ui/icon-button.js';
import { listIcon } from './icons.js';
import type { ListScreen } from './list-screen.js';
import type * as editing from './row-editing.js';
import { uriIn } from './row-uri.js';

/** The lists in which a dialog is on its way. */
const opening = new WeakSet<ListScreen>();

export function hasRowButtons({ sources: { config } }: ListScreen): boolean {
  return Boolean(config?.form ?? config?.deleteColumn);
}

export function rowButtons(screen: ListScreen, row: Row): unknown {
  const name = nameOf(screen, row);
  const deleteUri = uriIn(screen, row, screen.sources.config?.deleteColumn, 'output');
  const editLabel = screen.say('editNamed', { name });
  const edit = html`<button
    type="button"
    class="icon-button"
    part="icon-button"
    aria-label=${editLabel}
    title=${editLabel}
    @click=${() => editRow(screen, row)}
  >
    ${listIcon('edit')}
  </button>`;
  const remove = (uri: string): unknown =>
    iconButton({
      icon: 'trash',
      label: screen.say('deleteNamed', { name }),
      run: () => withEditing(screen, ({ askToDelete }) => askToDelete(screen, { row, name, uri })),
    });
  return [placesOf(screen, row) ? edit : nothing, deleteUri ? remove(deleteUri) : nothing];
}

export function activateRow(screen: ListScreen, row: Row): void {
  if (opening.has(screen)) return;
  screen.element.dispatchEvent(new CustomEvent('row-click', { detail: { row } }));
  editRow(screen, row);
}

export function addRow(screen: ListScreen): void {
  const { addOutput = '', uri: base } = screen.sources.config ?? {};
  const output = resolveReference(addOutput, { base, role: 'output' });
  withEditing(screen, ({ openRowForm }) => openRowForm(screen, { output }));
}

function editRow(screen: ListScreen, row: Row): void {
  const places = placesOf(screen, row);
  if (places) withEditing(screen, ({ openRowForm }) => openRowForm(screen, { row, ...places }));
}

function withEditing(screen: ListScreen, use: (module: typeof editing) => unknown): void {
  // The second tap of a double tap comes before the dialog is there.
  if (opening.has(screen)) return;
  opening.add(screen);
  void screen
    .attempt('loadFailed', async () => use(await import('./row-editing.js')))
    .finally(() => opening.delete(screen));
}

/** Where a row is read and written. A row that lacks a URI which the config calls for cannot be edited. */
function placesOf(screen: ListScreen, row: Row): { input?: string; output?: string } | undefined {
  const { form, inputColumn, outputColumn } = screen.sources.config ?? {};
  const input = uriIn(screen, row, inputColumn, 'document');
  const output = uriIn(screen, row, outputColumn, 'output');
  const isComplete = (!inputColumn || input) && (!outputColumn || output);
  return form && isComplete ? { input, output: output ?? input } : undefined;
}

/** A row is called by its first text, or else by its first value. */
function nameOf({ state, element }: ListScreen, row: Row): string {
  const columns = state.offered.value;
  const inOrder = [...columns.filter(({ type }) => type.kind === 'text'), ...columns];
  const [name = ''] = inOrder.flatMap((column) => textsOf(column, column.content(row)));
  const short = name.slice(0, 60);
  // Within an Arabic sentence, a phone number or an address would be drawn out of order.
  return element.direction.value === 'rtl' ? `\u2068${short}\u2069` : short;
}
