import type { MessageKey } from '../../core/i18n/messages.js';
import { isList, member, sameJson, type Json } from '../../core/json.js';
import type { Row } from '../../core/table/columns.js';
import { currentRows } from '../../core/table/current-rows.js';
import { isRemote } from '../../core/table/row-reply.js';
import type { ListScreen } from './list-screen.js';
import { uriIn } from './row-uri.js';

const ID_KEYS = ['id', 'uuid'];

export function rowsAtHand({ state }: ListScreen): readonly Row[] {
  return isList(state.rows) ? state.rows : [];
}

/** The row whose column `key` holds `uri`, as the list's source has it at this moment. Nothing if it is gone. */
export async function currentRowAt(
  screen: ListScreen,
  key: string | undefined,
  uri: string,
  known: Row,
): Promise<Row> {
  const { state, sources, fetcher } = screen;
  const rows = sources.input ? await currentRows(state, sources.input, fetcher) : rowsAtHand(screen);
  const found = rows.filter((row) => uriIn(screen, row, key, 'output') === uri);
  // Rows that are all written to one address cannot be told apart by it.
  const current = found.length === 1 ? found[0] : found[placeAmong(found, known)];
  // Where a server pages the rows, one that is missing may only have moved to another page.
  return current ?? (sources.input && isRemote(sources.input.reference) ? known : undefined);
}

/** Where a row is among rows that may have been set anew, and changed, since it was drawn. -1 if it is not. */
export function placeAmong(rows: readonly Row[], row: Row): number {
  const idKey = ID_KEYS.find((key) => member(row, key) != null);
  const place = rows.indexOf(row);
  if (place >= 0) return place;
  return rows.findIndex((other) =>
    idKey ? sameJson(member(other, idKey), member(row, idKey)) : sameJson(other, row),
  );
}

/** Shows that a row was added (no `row`), changed, or deleted (no `data`). */
export function showChange(screen: ListScreen, row: Row, data: Json | undefined, told: MessageKey): void {
  if (screen.live) screen.live.followOwnWrite();
  else replaceRow(screen, row, data);
  screen.confirmation.value = told;
}

/** Adds, changes or removes a row in a new array, as the old one is the host's. */
export function replaceRow(screen: ListScreen, row: Row, data: Json | undefined): void {
  const { state } = screen;
  const rows = rowsAtHand(screen);
  const index = row === undefined ? rows.length : placeAmong(rows, row);
  const cells = state.columns
    .peek()
    .map(({ key }, place) => member(data, key) ?? (isList(row) ? row[place] : null));
  const next = data === undefined ? [] : [isList(row ?? rows[0]) ? cells : data];
  if (index >= 0) state.setRows(rows.toSpliced(index, 1, ...next));
}
