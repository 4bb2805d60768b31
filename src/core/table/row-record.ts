import { OmniError, toOmniError } from '../errors.js';
import { copyJson, isObject, keysOf, member, sameJson, type JsonObject } from '../json.js';
import type { Fetcher, FetchInit } from '../uri/fetcher.js';
import { isPassive } from '../uri/passive.js';

/** Where the record behind one row of a list is read and written. */
export interface RowRecord {
  /** The row as it was when its form was opened. */
  readonly row: JsonObject;
  /** The keys of its columns on show. */
  readonly shownKeys: readonly string[];
  readonly input?: string;
  readonly output: string;
  /** The same row as the collection has it at this moment, if it is still there. */
  readonly currentRow: () => Promise<JsonObject | undefined>;
}

export function changedSinceLoad(uri?: string): OmniError {
  return new OmniError('conflict', `${uri ?? 'The row'} has changed since it was loaded.`, { uri });
}

/**
 * A fetcher for which a row's record is read at `output`, so that its form guards the write as that of any loaded
 * record. A backend can only compare what it has read there itself; for anything else, this reads again and compares.
 */
export function rowRecordFetcher(fetcher: Fetcher, record: RowRecord): Fetcher {
  const { input, output, currentRow } = record;
  let isReadAtOutput = false;
  let isFirstRead = true;

  const read = async (init: FetchInit): Promise<unknown> => {
    if (input) return fetcher(input, init);
    // To read a command or a pipeline would run it.
    const stored = isPassive(output) ? await fetcher(output, init).catch(() => undefined) : undefined;
    const mayBeOutdated = !isFirstRead;
    isFirstRead = false;
    isReadAtOutput = isRecordOf(stored, record);
    if (isReadAtOutput) return stored;
    return (mayBeOutdated ? await currentRow() : undefined) ?? record.row;
  };

  const readAgain = async (): Promise<unknown> => {
    try {
      return await (input ? fetcher(input, { fresh: true }) : currentRow());
    } catch (cause) {
      const { code, message, uri, status, body } = toOmniError(cause, input);
      throw new OmniError(code, message, { uri, status, body, cause, outcome: 'refused' });
    }
  };

  const put = async ({ base, ...init }: FetchInit): Promise<unknown> => {
    if (base !== undefined) {
      const current = copyJson(await readAgain());
      // An earlier try may have been carried out, though its reply was lost.
      if (!sameJson(current, copyJson(base)) && !sameJson(current, init.body)) throw changedSinceLoad(output);
    }
    return fetcher(output, init);
  };

  const answer: Fetcher = (uri, init = {}) => {
    const { method = 'get' } = init;
    if (uri !== output) return fetcher(uri, init);
    if (method === 'get') return read(init);
    // A form's own Delete removes the record that it has read.
    if (method === 'delete') return fetcher(input ?? output, init);
    return isReadAtOutput ? fetcher(output, init) : put(init);
  };
  return Object.assign(answer, { watch: fetcher.watch?.bind(fetcher) });
}

/** An address that is meant for writing may answer with anything. The row's record has most of what the row shows. */
function isRecordOf(reply: unknown, { row, shownKeys }: RowRecord): boolean {
  const keys = keysOf(row).filter((key) => shownKeys.includes(key));
  const found = keys.filter((key) => member(reply, key) !== undefined);
  return isObject(reply) && found.length > keys.length / 2;
}
