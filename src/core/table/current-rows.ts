import type { Fetcher } from '../uri/fetcher.js';
import type { Row } from './columns.js';
import { fetchInput, type ListInput } from './list-sources.js';
import type { ListState } from './list-state.js';
import { RemoteRows } from './remote-rows.js';
import { isRemote, type RowReply } from './row-reply.js';

/** The rows that `input` has at this moment, or those of the page on show if a server pages them. The list stays as it is. */
export async function currentRows(
  state: ListState,
  input: ListInput,
  fetcher: Fetcher,
): Promise<readonly Row[]> {
  const fetch = (reference: string): Promise<RowReply> =>
    fetchInput({ ...input, reference }, (uri, init) => fetcher(uri, { ...init, fresh: true }));
  if (!isRemote(input.reference)) return (await fetch(input.reference)).rows;
  const [index, { size }] = [state.result.peek()?.page.index ?? 0, state.wishes.peek()];
  const source = new RemoteRows(input.reference, fetch);
  return (await source.page(state.query, index, size, new AbortController().signal)).rows;
}
