import { toOmniError } from '../../core/errors.js';
import { writeFailureTitle } from '../../core/i18n/write-failure.js';
import { sameJson } from '../../core/json.js';
import { asObject, type Row } from '../../core/table/columns.js';
import { changedSinceLoad } from '../../core/table/row-record.js';
import { write } from '../../core/uri/write.js';
import { ask } from '../../ui/question.js';
import type { ListScreen } from './list-screen.js';
import { currentRowAt, showChange } from './row-changes.js';

interface Deletion {
  readonly row: Row;
  readonly name: string;
  readonly uri: string;
}

/** The URIs that are being deleted. Their rows are still on show. */
const underWay = new Set<string>();

export function askToDelete(screen: ListScreen, deletion: Deletion): void {
  const { name, uri } = deletion;
  if (underWay.has(uri) || screen.root.querySelector('dialog')) return;
  const title = screen.say('askDelete', { name });
  const question = { title, detail: 'cannotBeUndone', yes: 'deleteRow', no: 'keepRow' } as const;
  ask(screen, question, () => void remove(screen, deletion, { evenIfChanged: false }));
}

async function remove(
  screen: ListScreen,
  deletion: Deletion,
  { evenIfChanged }: { evenIfChanged: boolean },
): Promise<void> {
  const { row, uri } = deletion;
  const { root, state, signal } = screen;
  screen.mishap.value = undefined;
  underWay.add(uri);
  try {
    if (!evenIfChanged && (await hasChanged(screen, deletion))) throw changedSinceLoad(uri);
    await write(screen.fetcher, uri, { method: 'delete' });
    showChange(screen, row, undefined, 'deleted');
    await state.settled;
    const next = root.querySelector<HTMLElement>('tbody tr:last-child') ?? root.querySelector('button');
    if (!root.activeElement && !signal.aborted) next?.focus({ preventScroll: true });
  } catch (thrown) {
    if (!signal.aborted) reportFailure(screen, deletion, thrown);
  } finally {
    underWay.delete(uri);
  }
}

/** It asks the collection, since to read an address that is meant for deleting may itself delete. */
async function hasChanged(screen: ListScreen, { row, uri }: Deletion): Promise<boolean> {
  const columns = screen.state.columns.peek();
  const key = screen.sources.config?.deleteColumn;
  // A collection that cannot be read says nothing about the row.
  const current = await currentRowAt(screen, key, uri, row).catch(() => undefined);
  return current !== undefined && !sameJson(asObject(current, columns), asObject(row, columns));
}

function reportFailure(screen: ListScreen, deletion: Deletion, thrown: unknown): void {
  const { name, uri } = deletion;
  const error = toOmniError(thrown, uri);
  // Someone else may have deleted the row.
  if (error.status === 404 || error.status === 410) screen.state.reload();
  // A server's own refusal would only come again.
  if (error.code !== 'conflict' || error.status !== undefined) {
    screen.report({ title: writeFailureTitle(error, 'deleteFailed'), name, error });
    return;
  }
  const run = (): Promise<void> => remove(screen, deletion, { evenIfChanged: true });
  screen.state.reload();
  screen.report({ title: 'deleteConflict', name, error, action: { label: 'deleteAnyway', run } });
}
