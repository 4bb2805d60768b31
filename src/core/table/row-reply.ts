import { parseJson } from '../documents/parse-json.js';
import { OmniError, toOmniError } from '../errors.js';
import { recordFailures } from '../form/sources.js';
import { asNumber, isExact, isList, isObject, member } from '../json.js';
import type { Fetcher } from '../uri/fetcher.js';
import type { Row } from './columns.js';

export interface RowReply {
  readonly rows: readonly Row[];
  /** How many rows match on all pages, if the server says. */
  readonly total?: number;
}

export const PLACEHOLDER = /\$\{\s*(page|pageIndex|offset|size|sort|direction|search|filters)\s*\}/g;

/** Whether an `input` has placeholders that leave the paging, searching or sorting to the server. */
export function isRemote(input: string): boolean {
  return input.search(PLACEHOLDER) >= 0;
}

/** A reply is an array of rows, or `{ rows, total }`. */
export async function fetchRows(uri: string, fetcher: Fetcher, signal?: AbortSignal): Promise<RowReply> {
  let value: unknown;
  try {
    const reply = await fetcher(uri, { signal });
    value = typeof reply === 'string' ? await parseJson(reply, uri) : reply;
  } catch (thrown) {
    const error = toOmniError(thrown, uri);
    // A wrong address is the author's to mend, as is a reply of the wrong shape.
    if (error.status !== 404 && error.code !== 'parse') recordFailures.add(error);
    throw error;
  }
  const rows = isList(value) ? value : member(value, 'rows');
  if (!isList(rows)) throw notRows(value, uri);
  return { rows, total: asNumber(member(value, 'total')) };
}

export function notRows(value: unknown, uri?: string): OmniError {
  return new OmniError('parse', `${uri ?? 'data'}: expected an array of rows, but got ${describe(value)}.`, {
    uri,
  });
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (!isObject(value)) return `a ${isExact(value) ? 'number' : typeof value}`;
  const keys = Object.keys(value)
    .slice(0, 5)
    .map((key) => JSON.stringify(key));
  return keys.length ? `an object with ${keys.join(', ')}` : 'an empty object';
}
