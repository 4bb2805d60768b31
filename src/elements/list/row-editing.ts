import { toOmniError } from '../../core/errors.js';
import { isGiven, readDocument } from '../../core/form/sources.js';
import { asText, isList, isObject, member, type Json } from '../../core/json.js';
import { asObject, type Row } from '../../core/table/columns.js';
import { resolveReference } from '../../core/uri/reference.js';
import { openDialog } from '../../ui/dialog.js';
import { ask } from '../../ui/question.js';
import { emit } from '../form/events.js';
import type { OmniForm } from '../form/omni-form.js';
import type { ListScreen } from './list-screen.js';

interface Edit {
  /** Absent for a new row. */
  readonly row?: Row;
  readonly input?: string;
  readonly output?: string;
}

/** Opens a row, or a new one, in the config's form. */
export async function openRowForm(screen: ListScreen, edit: Edit): Promise<void> {
  const { form, title } = await createForm(screen, edit);
  const { element, root, say, signal } = screen;
  // The second click of a double click comes before the dialog is there.
  if (signal.aborted || root.querySelector('dialog')) return;
  let isChanged = false;

  const mayClose = (): boolean => {
    if (isChanged)
      ask(
        screen,
        { title: say('askDiscard'), detail: 'notSavedYet', yes: 'discardChanges', no: 'keepEditing' },
        dialog.close,
      );
    return !isChanged;
  };
  const name = (): string => (title ? screen.words(title) : say('row' in edit ? 'editRow' : 'addRow'));
  const dialog = openDialog(root, {
    title: name,
    closeLabel: say('close'),
    content: () => form,
    mayClose,
    signal,
  });

  form.addEventListener('change', ({ detail }) => {
    isChanged = true;
    emit(element, 'change', detail);
  });
  form.addEventListener('submit', (event) => {
    const isLeftToHost = !emit(element, 'submit', event.detail);
    if (isLeftToHost) event.preventDefault();
    else if (!edit.output) replaceRow(screen, edit.row, event.detail.data);
    if (isLeftToHost || !edit.output) dialog.close();
  });
  form.addEventListener('saved', ({ detail }) => {
    const { data, result } = detail;
    // The server may have given a new row its id.
    refresh(
      screen,
      edit.row,
      isObject(data) && isObject(result) && !('row' in edit) ? { ...data, ...result } : data,
    );
    dialog.close();
    emit(element, 'saved', detail);
  });
  form.addEventListener('deleted', ({ detail }) => {
    refresh(screen, edit.row, undefined);
    dialog.close();
    emit(element, 'deleted', detail);
  });
  for (const type of ['mapping', 'navigate', 'error'] as const) {
    form.addEventListener(type, ({ detail }) => emit(element, type, detail));
  }
}

/** The row's own places stand in for those of the form config, and the dialog shows its title. */
async function createForm(screen: ListScreen, edit: Edit): Promise<{ form: OmniForm; title?: string }> {
  const { sources, state, fetcher, signal } = screen;
  const { value, uri } = await readDocument(sources.config?.form, 'formConfig', {
    fetcher,
    signal,
    base: sources.config?.uri,
  });
  const own = member(value, 'schema');
  const isReference = typeof own === 'string' && /^\s*[^\s{]/.test(own);
  const listSchema =
    sources.schema?.uri === sources.config?.uri ? sources.schema?.value : sources.schema?.uri;
  const form = Object.assign(document.createElement('omni-form'), {
    schema: isReference
      ? resolveReference(own, { base: uri, role: 'document' })
      : isGiven(own)
        ? own
        : (listSchema ?? sources.schema?.value),
    config: isObject(value)
      ? { ...value, title: undefined, schema: undefined, input: undefined, output: undefined }
      : value,
    input: edit.input,
    output: edit.output,
    method: 'row' in edit ? 'put' : undefined,
  });
  if ('row' in edit && !edit.input) form.data = asObject(edit.row, state.columns.peek());
  return { form, title: asText(member(value, 'title')) };
}

export function askToDelete(
  screen: ListScreen,
  { row, name, uri }: { row: Row; name: string; uri: string },
): void {
  const remove = async (): Promise<void> => {
    await screen.fetcher(uri, { method: 'delete' }).catch((thrown: unknown) => {
      throw toOmniError(thrown, uri);
    });
    refresh(screen, row, undefined);
    await screen.state.settled;
    const { root } = screen;
    const next = root.querySelector<HTMLElement>('tbody tr:last-child') ?? root.querySelector('button');
    if (!root.activeElement) next?.focus();
  };
  const question = {
    title: screen.say('askDelete', { name }),
    detail: 'cannotBeUndone',
    yes: 'deleteRow',
    no: 'keepRow',
  } as const;
  ask(screen, question, () => void screen.attempt('deleteFailed', remove));
}

function refresh(screen: ListScreen, row: Row, data: Json | undefined): void {
  if (screen.sources.input) screen.state.reload();
  else replaceRow(screen, row, data);
}

/** Adds, changes or removes a row in a new array, as the old one is the host's. */
function replaceRow({ state }: ListScreen, row: Row, data: Json | undefined): void {
  const rows: readonly Row[] = isList(state.rows) ? state.rows : [];
  const index = row === undefined ? rows.length : rows.indexOf(row);
  const cells = state.columns
    .peek()
    .map(({ key }, place) => member(data, key) ?? (isList(row) ? row[place] : null));
  const next = data === undefined ? [] : [isList(row ?? rows[0]) ? cells : data];
  if (index >= 0) state.setRows(rows.toSpliced(index, 1, ...next));
}
