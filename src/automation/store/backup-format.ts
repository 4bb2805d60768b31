import { OmniError } from '../../core/errors.js';
import { fromBase64, toBase64 } from '../../core/files/base64.js';
import { asText, isList, isObject, member, setMember, textOf, type Json } from '../../core/json.js';
import { TABLES, type Entry, type Table, type Write } from '../storage.js';

const FORMAT = 'omni-elements-store';
const VERSION = 1;

/** Events that wait for their listeners stay behind, or those would run in both stores. */
export const BACKED_UP = TABLES.filter((table) => table !== 'events' && table !== 'upkeep');

/** A Blob is taken out of its value, where `null` holds its place, so that no value can be mistaken for one. */
interface PackedFile {
  at: string[];
  type: string;
  name?: string;
  base64: string;
}

/** One JSON document, an entry to a line. It is put together from pieces, as a string's length is limited. */
export async function writeBackup(tables: ReadonlyMap<Table, Entry[]>, fileName: string): Promise<File> {
  const lines: string[] = [];
  for (const [table, entries] of tables) {
    for (const { key, value } of entries) {
      const files: PackedFile[] = [];
      for (const [at, blob] of blobsIn(value, [])) {
        const base64 = toBase64(new Uint8Array(await blob.arrayBuffer()));
        files.push({ at, type: blob.type, name: blob instanceof File ? blob.name : undefined, base64 });
      }
      const entry = { table, key, value, files: files.length ? files : undefined };
      const line = JSON.stringify(entry, (_key, part: unknown) => (part instanceof Blob ? null : part));
      lines.push(`${lines.length ? ',' : ''}\n${line}`);
    }
  }
  const head = `{"format":"${FORMAT}","version":${VERSION},"entries":[`;
  return new File([head, ...lines, '\n]}\n'], fileName, { type: 'application/json' });
}

function* blobsIn(value: unknown, at: string[]): Generator<[string[], Blob]> {
  if (value instanceof Blob) yield [at, value];
  else if (typeof value === 'object' && value !== null) {
    for (const [key, part] of Object.entries(value)) yield* blobsIn(part, [...at, key]);
  }
}

/** The writes that restore a backup. It throws before any is made. */
export function readBackup(backup: unknown): Write[] {
  const [version, entries] = [member(backup, 'version'), member(backup, 'entries')];
  const isOurs = member(backup, 'format') === FORMAT && typeof version === 'number';
  if (isOurs && version > VERSION) throw refusal(`has version ${version}, and needs a newer omni-elements`);
  if (!isOurs || !isList(entries)) throw refusal('is not an export of a store');
  return entries.map((entry, index) => {
    const write = readEntry(entry);
    if (!write) throw refusal(`is damaged at entry ${index + 1} (${textOf(member(entry, 'key'))})`);
    return write;
  });
}

function readEntry(entry: Json): Write | undefined {
  const table = BACKED_UP.find((known) => known === member(entry, 'table'));
  const [key, files = []] = [asText(member(entry, 'key')), member(entry, 'files')];
  const value = member(entry, 'value');
  if (!table || key === undefined || value === undefined || !isList(files)) return undefined;
  // Files are put back into the value, which may be the caller's own.
  const holder = { value: files.length ? structuredClone(value) : value };
  if (!files.every((file) => unpack(file, holder))) return undefined;
  return table === 'properties' && !isProperty(holder.value, key) ? undefined : { table, key, ...holder };
}

function unpack(file: Json, holder: object): boolean {
  const [at, base64, name] = [
    member(file, 'at'),
    asText(member(file, 'base64')),
    asText(member(file, 'name')),
  ];
  const bytes = base64 === undefined ? undefined : fromBase64(base64);
  if (!bytes || !isList(at)) return false;
  const keys = ['value', ...at.map(textOf)];
  const last = keys.pop() ?? '';
  const parent = keys.reduce<unknown>(member, holder);
  if (member(parent, last) !== null) return false;
  const type = textOf(member(file, 'type'));
  setMember(parent as object, last, name ? new File([bytes], name, { type }) : new Blob([bytes], { type }));
  return true;
}

function isProperty(value: unknown, path: string): boolean {
  if (!isObject(value)) return value === null;
  const { content, type, attachments = [] } = value as Record<string, unknown>;
  const hasFile = (attachment: Json): boolean => member(attachment, 'content') instanceof Blob;
  const hasContent = typeof content === 'string' || content instanceof Blob;
  return (
    value.path === path &&
    typeof type === 'string' &&
    hasContent &&
    isList(attachments) &&
    attachments.every(hasFile)
  );
}

function refusal(reason: string): OmniError {
  return new OmniError('parse', `The file to import ${reason}. Nothing was changed.`);
}
