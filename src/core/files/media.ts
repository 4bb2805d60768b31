import { OmniError } from '../errors.js';
import { member, textOf, type Json } from '../json.js';
import type { Fetcher, FetchInit } from '../uri/fetcher.js';
import { isBackendUri, resolveReference } from '../uri/reference.js';
import { write } from '../uri/write.js';

const DEFINITIONS = '$uri:property:global/media/';
const EXTENSIONS = new Map([
  ['image/jpeg', 'jpg'],
  ['audio/mpeg', 'mp3'],
  ['text/plain', 'txt'],
  ['application/msword', 'doc'],
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'docx'],
  ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'xlsx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.presentation', 'pptx'],
]);

/** Where the files of a `media_definition` are kept. `base` is the URI of the schema. */
export function mediaCollection(definition: Json | undefined, base?: string): string {
  const text = textOf(definition).trim();
  if (/\/|^\$?uri:/.test(text)) return resolveReference(text, { base });
  return `${DEFINITIONS}${encodeURIComponent(text || 'default')}/`;
}

/** Only such a value becomes part of a URI, so no data can lead a request out of the collection. */
export function isMediaId(value: Json | undefined): value is string {
  return typeof value === 'string' && /^[\w-]{1,128}$/.test(value);
}

export async function uploadMedia(
  file: File,
  collection: string,
  fetcher: Fetcher,
  init: FetchInit,
): Promise<string> {
  const uri = uploadUri(collection, file.name);
  const uuid = member(await write(fetcher, uri, { ...init, method: 'post', body: file }), 'uuid');
  if (isMediaId(uuid)) return uuid;
  throw new OmniError('parse', `${uri} did not answer with a uuid.`, { uri });
}

export function mediaUri(collection: string, uuid: string): string {
  return collection.replace(/\/?(?=[?#]|$)/, `/${uuid}`);
}

/** The file's own name if the fetcher knows it. Else `stem`, with the extension of its type. */
export function mediaName(content: Blob | undefined, stem: string): string {
  if (content instanceof File && content.name) return content.name;
  const [type = ''] = content?.type.split(';') ?? [];
  const extension = EXTENSIONS.get(type) ?? /^\w+\/(\w{2,4})(?:\+xml)?$/.exec(type)?.[1];
  return extension ? `${stem}.${extension}` : stem;
}

/** A backend is handed the `File` itself. Over HTTP its name would be lost, so that goes into the query. */
function uploadUri(collection: string, name: string): string {
  if (collection.startsWith('$uri:property:')) return collection.replace(/\/?$/, '/');
  if (isBackendUri(collection)) return collection;
  const [address = ''] = collection.split('#');
  return `${address}${address.includes('?') ? '&' : '?'}filename=${encodeURIComponent(name)}`;
}
