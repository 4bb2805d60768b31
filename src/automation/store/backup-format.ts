import { OmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import { fromBase64, toBase64 } from '../../core/files/base64.js';
import { asText, isList, member, textOf, type Json } from '../../core/json.js';
import { TABLES, type Entry, type Table, type Write } from '../storage.js';
import { blobsOf, cloneValue, isBlob, putParts, type Place } from '../stored-value.js';
import { faultOf } from './record-shapes.js';

const FORMAT = 'omni-elements-store';
/** Version 2 adds an entry's `faulty` and a file's `alsoAt`. */
const VERSION = 2;

/** A multiple of three, so that the base64 of the pieces can be joined. */
const PIECE_BYTES = 3 * 1024 * 1024;

/** Events that wait for their listeners stay behind, or those would run in both stores. */
export const BACKED_UP = TABLES.filter((table) => table !== 'events' && table !== 'upkeep');

/** One JSON document, an entry to a line. It is put together from pieces, as a string's length is limited. */
export async function writeBackup(tables: ReadonlyMap<Table, Entry[]>, fileName: string): Promise<File> {
  const pieces: Blob[] = [];
  let text = `{"format":"${FORMAT}","version":${VERSION},"entries":[`;
  const add = (more: string): void => {
    text += more;
    if (text.length < PIECE_BYTES) return;
    pieces.push(new Blob([text]));
    text = '';
  };
  let separator = '\n';
  for (const [table, entries] of tables) {
    for (const entry of entries) {
      add(separator);
      await writeEntry(table, entry, add);
      separator = ',\n';
    }
  }
  return new File([...pieces, text, '\n]}\n'], fileName, { type: 'application/json' });
}

/** A Blob is taken out of its value, where `null` holds its place, so that no value can be mistaken for one. */
async function writeEntry(table: Table, { key, value }: Entry, add: (text: string) => void): Promise<void> {
  const unclosed = (facts: object): string =>
    writeJson(facts, (_key, part) => (isBlob(part) ? null : part)).slice(0, -1);
  // What was faulty in the store, such as the copy of a broken static file, must not make its export useless.
  const faulty = (await faultOf(table, key, value)) ? true : undefined;
  add(unclosed({ table, key, value, faulty }));
  const files = blobsOf(value);
  for (const [index, [blob, [at, ...others]]] of [...files].entries()) {
    const name = blob instanceof File ? blob.name : undefined;
    const facts = { at, alsoAt: others.length ? others : undefined, type: blob.type, name };
    add(`${index ? ',' : ',"files":['}${unclosed(facts)},"base64":"`);
    for (let start = 0; start < blob.size; start += PIECE_BYTES) {
      add(toBase64(new Uint8Array(await blob.slice(start, start + PIECE_BYTES).arrayBuffer())));
    }
    add('"}');
  }
  add(files.size ? ']}' : '}');
}

/** The writes that restore a backup. It throws before any is made. */
export async function readBackup(backup: unknown): Promise<Write[]> {
  const [version, entries] = [member(backup, 'version'), member(backup, 'entries')];
  const isOurs = member(backup, 'format') === FORMAT && typeof version === 'number';
  if (isOurs && version > VERSION) throw refusal(`has version ${version}, and needs a newer omni-elements`);
  if (!isOurs || !isList(entries)) throw refusal('is not an export of a store');
  const writes: Write[] = [];
  for (const entry of entries) {
    const read = await readEntry(entry);
    if (typeof read === 'string') {
      throw refusal(`is damaged at entry ${writes.length + 1} (${textOf(member(entry, 'key'))}): ${read}`);
    }
    writes.push(read);
  }
  return writes;
}

/** A text says what is wrong with it. */
async function readEntry(entry: Json): Promise<Write | string> {
  const table = BACKED_UP.find((known) => known === member(entry, 'table'));
  const [key, files = []] = [asText(member(entry, 'key')), member(entry, 'files')];
  const given = member(entry, 'value');
  if (!table) return 'it names no table of a store';
  if (key === undefined || given === undefined) return 'it lacks its key or its value';
  if (!isList(files)) return 'its "files" are no list';
  // Files are put back into the value, which may be the caller's own.
  let value: unknown = files.length ? cloneValue(given) : given;
  for (const file of files) {
    const [blob, places] = [blobOf(file), gapsFor(file, value)];
    if (!blob) return 'one of its files is not valid base64';
    if (!places) return 'one of its files has no place in it';
    value = putParts(
      value,
      places.map((at) => [at, blob]),
    );
  }
  const fault = member(entry, 'faulty') === true ? undefined : await faultOf(table, key, value);
  return fault ?? { table, key, value };
}

function blobOf(file: Json): Blob | undefined {
  // A file that was read in pieces is decoded already.
  const content: unknown = member(file, 'base64');
  const bytes = typeof content === 'string' ? fromBase64(content) : isBlob(content) && content;
  if (!bytes) return undefined;
  const [name, type] = [asText(member(file, 'name')), textOf(member(file, 'type'))];
  return name ? new File([bytes], name, { type }) : new Blob([bytes], { type });
}

function gapsFor(file: Json, value: unknown): Place[] | undefined {
  const given = [member(file, 'at'), ...[member(file, 'alsoAt') ?? []].flat()];
  if (!given.every(isList)) return undefined;
  const places = given.map((at) => at.map(textOf));
  return places.every((at) => at.reduce<unknown>(member, value) === null) ? places : undefined;
}

export function refusal(reason: string): OmniError {
  return new OmniError('parse', `The file to import ${reason.replace(/\.$/, '')}. Nothing was changed.`);
}
