import { OmniError, toOmniError } from '../errors.js';
import { asNumber, asText, isObject, member, textOf, type Json, type JsonObject } from '../json.js';
import { newUuid } from '../new-uuid.js';
import type { Fetcher, FetchInit } from '../uri/fetcher.js';
import { isPassive } from '../uri/passive.js';
import { resolveReference } from '../uri/reference.js';
import { write } from '../uri/write.js';
import { fromBase64, toBase64 } from './base64.js';

export const UNKNOWN_TYPE = 'application/octet-stream';

/** What can be told of a stored value, however little of a content reference it is. */
export interface FileFacts {
  readonly name: string;
  readonly size?: number;
  readonly hasContent: boolean;
}

const PROPERTY = '$uri:property:';
const TEMPORARY = `${PROPERTY}global/tmp/`;

/** The files behind the references that were uploaded from this page, which need not be fetched back. */
const originals = new WeakMap<JsonObject, File>();

export async function embed(file: File, nameKey: string): Promise<JsonObject> {
  return referenceTo(file, nameKey, 'base64', toBase64(new Uint8Array(await file.arrayBuffer())));
}

export async function upload(
  file: File,
  nameKey: string,
  fetcher: Fetcher,
  init: FetchInit,
): Promise<JsonObject> {
  const uri = TEMPORARY + newUuid();
  await write(fetcher, uri, { ...init, method: 'put', body: file });
  const reference = referenceTo(file, nameKey, 'outbound-url', uri);
  originals.set(reference, file);
  return reference;
}

export function factsOf(value: Json, nameKey: string): FileFacts {
  const size = asNumber(member(value, 'contentLength')) ?? -1;
  const content = asText(member(value, 'content'));
  const hasContent = content !== undefined && (content !== '' || (size <= 0 && isEmbedded(value)));
  const name = [nameKey, 'name', 'filename'].map((key) => textOf(member(value, key))).find(Boolean);
  return { name: name ?? (hasContent ? '' : textOf(value)), size: size < 0 ? undefined : size, hasContent };
}

/** Servers often write a reference with nothing in it where there is no file. */
export function isBlankReference(value: Json): boolean {
  return value === null || (isObject(value) && !Object.values(value).some(Boolean));
}

/** The bytes of a stored file. `base` is the URI of the record that holds it. */
export async function contentOf(
  reference: Json,
  fetcher: Fetcher,
  { base, signal }: { base?: string; signal?: AbortSignal } = {},
): Promise<Blob> {
  const original = isObject(reference) && originals.get(reference);
  if (original) return original;
  const content = textOf(member(reference, 'content'));
  if (isEmbedded(reference)) {
    const bytes = fromBase64(content);
    if (!bytes) throw new OmniError('parse', 'The content of the file is not valid base64.');
    return new Blob([bytes]);
  }
  const uri = resolveReference(content.replace(/^\$uri:(?=https?:)/, ''), { base });
  if (!isPassive(uri)) {
    throw new OmniError('uri', `${uri} is not an http or https URL, a property or a drive file.`, { uri });
  }
  if (!uri.startsWith(PROPERTY)) return fetchFile(uri, fetcher, signal);
  const { name } = factsOf(reference, 'name');
  const file = await fetchFile(uri, fetcher, signal, name || undefined);
  if (!isRecordInPlaceOf(reference, file)) return file;
  throw new OmniError('status', `${uri} has no attachment "${name}".`, { uri, status: 404 });
}

/** A property that lacks the attachment answers with its own value, which must not pass for a PDF or an image. */
function isRecordInPlaceOf(reference: Json, file: Blob): boolean {
  const mayBeJson = /^$|json|^text\/|octet-stream/i.test(textOf(member(reference, 'contentType')));
  return !mayBeJson && !(file instanceof File) && file.type.startsWith('application/json');
}

export async function fetchFile(
  uri: string,
  fetcher: Fetcher,
  signal?: AbortSignal,
  attachment?: string,
): Promise<Blob> {
  try {
    const reply = await fetcher(uri, { as: 'blob', signal, ...(attachment && { attachment }) });
    if (reply instanceof Blob) return reply;
    throw new OmniError('parse', `${uri} did not answer with a file.`, { uri });
  } catch (thrown) {
    throw toOmniError(thrown, uri);
  }
}

/** Readers allow some bytes before the header, so it is looked for and not expected first. */
export async function isPdf(content: Blob): Promise<boolean> {
  return (await content.slice(0, 1024).text()).includes('%PDF-');
}

function referenceTo(file: File, nameKey: string, contentEncoding: string, content: string): JsonObject {
  const contentType = file.type || UNKNOWN_TYPE;
  return { [nameKey]: file.name, contentLength: file.size, contentType, contentEncoding, content };
}

function isEmbedded(reference: Json): boolean {
  const encoding = textOf(member(reference, 'contentEncoding')).toLowerCase();
  if (encoding) return encoding === 'base64';
  return !/^(\$?uri|https?):/.test(textOf(member(reference, 'content')));
}
