import { OmniError } from '../../core/errors.js';
import { member, textOf } from '../../core/json.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import type { Call, Hub } from './hub.js';
import { listOf } from './replies.js';

/** The hub takes at most 10 MB in one request. */
const CHUNK_BYTES = 8 * 1024 * 1024;

/** The value of a property that stands for an uploaded file. */
export function describeFile(file: Blob): { name: string; contentLength: number; contentType: string } {
  const name = (file instanceof File && file.name) || 'file';
  return { name, contentLength: file.size, contentType: file.type || 'application/octet-stream' };
}

/** These go into a query, where the hub would evaluate an expression. */
function defused(text: string): string {
  return text.replace(/([$#])\{/g, '$1(');
}

export async function attach(hub: Hub, path: string, file: Blob, init: FetchInit & Call): Promise<void> {
  const { uri, signal, onProgress } = init;
  const facts = describeFile(file);
  const place = { path, name: defused(facts.name) };
  const create = { ...place, contentType: defused(facts.contentType), length: file.size };
  const sending = (start: number): Parameters<Hub['send']>[2] => {
    // Without its own type, the hub does not try to read a JSON or YAML file.
    const body = file.slice(start, start + CHUNK_BYTES, 'application/octet-stream');
    const tell = (share: number): void => onProgress?.((start + share * body.size) / file.size || share);
    return { uri, signal, method: 'post', body, onProgress: onProgress && tell };
  };

  const isSmall = file.size <= CHUNK_BYTES;
  await hub.send(
    'command/property.attachment.put',
    create,
    isSmall ? sending(0) : { uri, signal, method: 'post' },
  );
  for (let index = 0; !isSmall && index * CHUNK_BYTES < file.size; index++) {
    await hub.send(
      'command/property.attachment.chunk.put',
      { ...place, index },
      sending(index * CHUNK_BYTES),
    );
  }
}

/** The file that is attached to a property. `value` is the property's own text, which may name it if the request does not. */
export async function attachmentOf(
  hub: Hub,
  path: string,
  value: string,
  { uri, signal, attachment }: FetchInit & Call,
): Promise<File | undefined> {
  const all = listOf(await hub.ask('property.attachment.list', { path }, { uri, signal }), uri);
  if (!all.length) return undefined;
  const asked = attachment && all.find((one) => member(one, 'name') === defused(attachment));
  if (attachment && !asked && (all.length > 1 || !isHolder(value))) {
    throw new OmniError('status', `${uri} has no attachment "${attachment}".`, { uri, status: 404 });
  }
  const isNamed = (one: unknown): boolean => defused(value).includes(JSON.stringify(member(one, 'name')));
  const [chosen, another] = asked ? [asked] : all.length === 1 ? all : all.filter(isNamed);
  if (!chosen || another) {
    throw new OmniError('uri', `${uri} has ${all.length} attachments, and does not say which is meant.`, {
      uri,
    });
  }
  const name = textOf(member(chosen, 'name'));
  const request = { uri, signal, method: 'get', as: 'blob' } as const;
  const content = (await hub.command('property.attachment.content', { path, name }, request)) as Blob;
  return new File([content], name, { type: textOf(member(chosen, 'contentType')) || content.type });
}

/** Whether a property with this text stands for its file alone, so that the file may go by any name. */
function isHolder(value: string): boolean {
  return /^(null|\{\})?$|^\{"name":"(?:[^"\\]|\\.)*","contentLength":/.test(value.trim());
}
