import { isObject, sameJson, type Json } from '../../core/json.js';
import { asObject, type Row } from '../../core/table/columns.js';
import { changedSinceLoad } from '../../core/table/row-record.js';
import { emit, emitSubmit } from '../form/events.js';
import type { OmniForm } from '../form/omni-form.js';
import type { ListScreen } from './list-screen.js';
import { placeAmong, replaceRow, rowsAtHand, showChange } from './row-changes.js';
import { openRowDialog } from './row-dialog.js';
import { createRowForm, type Edit } from './row-form.js';
import { uriIn } from './row-uri.js';

export { askToDelete } from './row-deleting.js';

/** Opens a row, or a new one, in the config's form. */
export async function openRowForm(screen: ListScreen, edit: Edit): Promise<void> {
  const { form, title } = await createRowForm(screen, edit);
  const { element, root, say, signal } = screen;
  if (signal.aborted || root.querySelector('dialog')) return;
  const isNew = !('row' in edit);
  const name = (): string => (title ? screen.words(title) : say(isNew ? 'addRow' : 'editRow'));
  let dialog = openRowDialog(screen, form, name);
  let isSending = false;

  form.addEventListener('submit', (event) => {
    const { data } = event.detail;
    const isConflict = !edit.output && hasMissedChange(screen, edit, data);
    const answer = isConflict ? { reply: Promise.reject(changedSinceLoad()) } : emitSubmit(element, { data });
    isSending = typeof answer === 'object' || (answer && Boolean(edit.output));
    if (typeof answer === 'object') event.respondWith(answer.reply);
    else if (!answer) {
      event.preventDefault();
      dialog.close();
    } else if (!edit.output) {
      keepLocally(screen, edit.row, data);
      dialog.close();
    }
  });
  form.addEventListener('saved', ({ detail }) => {
    const { data, result } = detail;
    isSending = false;
    // The server may have given a new row its id.
    const stored = isNew && isObject(data) && isObject(result) ? { ...data, ...result } : data;
    showChange(screen, edit.row, stored, edit.row === undefined ? 'rowAdded' : 'saved');
    if (form.hasUnsentEdits) goOnEditing(screen, form, edit, stored);
    else dialog.close();
    emit(element, 'saved', detail);
  });
  form.addEventListener('deleted', ({ detail }) => {
    showChange(screen, edit.row, undefined, 'deleted');
    dialog.close();
    emit(element, 'deleted', { uri: edit.input ?? detail.uri });
  });
  form.addEventListener('error', ({ detail: { error } }) => {
    // The list's own copy of the row is out of date too.
    if (error.code === 'conflict' && screen.sources.input) screen.state.reload();
    // The user has closed the dialog during the save, and would not know that it failed.
    if (isSending && dialog.closed.aborted && !signal.aborted) dialog = openRowDialog(screen, form, name);
    isSending = false;
  });
  for (const type of ['change', 'mapping', 'navigate', 'error'] as const) {
    form.addEventListener(type, ({ detail }) => emit(element, type, detail));
  }
}

/**
 * Whether the host has changed or removed the row since its form was opened. The edit then goes on from that
 * version, so the user is told once, and may save theirs anyway: as a new row if the old one is gone.
 */
function hasMissedChange(screen: ListScreen, edit: Edit, data: Json): boolean {
  const { row } = edit;
  if (row === undefined) return false;
  const rows = rowsAtHand(screen);
  const columns = screen.state.columns.peek();
  const isLike = (one: Row, other: Row): boolean =>
    one !== undefined && sameJson(asObject(one, columns), asObject(other, columns));
  // A host that follows each `change` already holds the user's own version.
  edit.row = rows[placeAmong(rows, row)] ?? rows.find((other) => isLike(other, data));
  return !isLike(edit.row, row) && !isLike(edit.row, data);
}

/** The user has typed on during the save. Their next submit changes the row that is now stored, and adds no other. */
function goOnEditing(screen: ListScreen, form: OmniForm, edit: Edit, stored: Json): void {
  const { outputColumn, inputColumn } = screen.sources.config ?? {};
  const address = 'row' in edit ? undefined : uriIn(screen, stored, outputColumn ?? inputColumn, 'output');
  if (address) Object.assign(form, { output: address, method: 'put' });
  if (address || 'row' in edit || !edit.output) edit.row = stored;
}

/** Nothing is stored, so it is not called saved. */
function keepLocally(screen: ListScreen, row: Row, data: Json): void {
  replaceRow(screen, row, data);
  screen.confirmation.value = row === undefined ? 'rowAdded' : 'rowChanged';
}
