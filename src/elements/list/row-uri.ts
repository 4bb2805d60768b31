import { textOf } from '../../core/json.js';
import { readerOf, type Row } from '../../core/table/columns.js';
import { fillUri } from '../../core/table/row-template.js';
import { isPassive } from '../../core/uri/passive.js';
import { resolveReference } from '../../core/uri/reference.js';
import type { ListScreen } from './list-screen.js';

/** The URI that a row has in the column `key`. One that the row itself supplies may run no command. */
export function uriIn(
  { state, sources }: ListScreen,
  row: Row,
  key: string | undefined,
  role: 'document' | 'output',
): string | undefined {
  if (key === undefined) return undefined;
  const columns = state.columns.value;
  const read = readerOf(row, columns);
  const template = columns.find((column) => column.key === key)?.style.value;
  const reference = template === undefined ? textOf(read(key)) : fillUri(template, read);
  if (!reference) return undefined;
  const uri = resolveReference(reference, { base: sources.config?.uri, role });
  const isFromRow = template === undefined || template.startsWith('${');
  return isFromRow && !isPassive(uri) ? undefined : uri;
}
