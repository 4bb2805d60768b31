import { isGiven, readDocument, type Document, type Reading } from '../form/sources.js';
import type { ListConfig } from '../schema/config/list-config.js';
import type { Fetcher } from '../uri/fetcher.js';
import { resolveReference } from '../uri/reference.js';
import { fetchRows, isRemote, type RowReply } from './row-reply.js';

/** What a list element was given. Each wins over the same key in the config. */
export interface ListRequest {
  readonly schema?: unknown;
  readonly config?: unknown;
  readonly input?: string;
}

export interface ListInput {
  /** As written, with its placeholders. */
  readonly reference: string;
  readonly base?: string;
}

export interface ListSources {
  readonly config?: ListConfig;
  readonly schema?: Document;
  readonly input?: ListInput;
  /** All the rows, unless a server pages them. */
  readonly rows?: RowReply['rows'];
}

/** Loads config, schema and rows side by side; only what the config itself names waits for it. */
export async function loadListSources(
  request: ListRequest,
  reading: Reading & { fetcher: Fetcher },
): Promise<ListSources> {
  const configured = isGiven(request.config)
    ? Promise.all([
        readDocument(request.config, 'config', reading),
        import('../schema/config/list-config.js'),
      ]).then(([{ value, uri }, { readListConfig }]) => readListConfig(value, uri))
    : Promise.resolve(undefined);
  const schemaOf = async (source: unknown, base?: string): Promise<Document | undefined> =>
    isGiven(source) ? readDocument(source, 'schema', { ...reading, base }) : undefined;
  const rowsOf = async (reference?: string, base?: string): Promise<Pick<ListSources, 'input' | 'rows'>> => {
    if (!reference) return {};
    const input = { reference, base };
    return {
      input,
      rows: isRemote(reference) ? undefined : (await fetchInput(input, reading.fetcher, reading.signal)).rows,
    };
  };
  const [config, schema, rows] = await Promise.all([
    configured,
    isGiven(request.schema)
      ? schemaOf(request.schema)
      : configured.then((found) => schemaOf(found?.schema, found?.uri)),
    request.input ? rowsOf(request.input) : configured.then((found) => rowsOf(found?.input, found?.uri)),
  ]);
  return { config, schema, ...rows };
}

export function fetchInput(
  { reference, base }: ListInput,
  fetcher: Fetcher,
  signal?: AbortSignal,
): Promise<RowReply> {
  return fetchRows(resolveReference(reference, { base }), fetcher, signal);
}
