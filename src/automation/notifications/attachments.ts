import { OmniError, toOmniError } from '../../core/errors.js';
import { contentOf, fetchFile, UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import { isObject, member, type JsonObject } from '../../core/json.js';
import { isPassive } from '../../core/uri/passive.js';
import type { Context } from '../context.js';
import { isMap } from '../pipeline/values.js';
import { lastName, PROPERTY } from '../store/paths.js';
import type { ChannelMessage } from './channel.js';
import { oneLine } from './text.js';
import { plainText, Written } from './written.js';

type Attachment = NonNullable<ChannelMessage['attachments']>[number];

/** Reads a file, a content reference, `{ name, content }`, or a `$uri:` that the sender wrote. */
export async function readAttachment(given: unknown, context: Context): Promise<Attachment> {
  const facts = isMap(given) ? given : { content: given };
  const uri = facts.content instanceof Written ? facts.content.uri : undefined;
  const content = await bytesOf(facts, uri, context);
  const ownName = content instanceof File ? content.name : lastName(uri?.replace(/^\$uri:\w+:/, '') ?? '');
  const name = oneLine(plainText(facts.name ?? facts.filename ?? ownName)) || 'attachment';
  const contentType = oneLine(plainText(facts.contentType)) || content.type || UNKNOWN_TYPE;
  return { name, contentType, content: new Blob([content], { type: contentType }) };
}

async function bytesOf(
  facts: Record<string, unknown>,
  uri: string | undefined,
  context: Context,
): Promise<Blob> {
  const { content, contentEncoding, name = facts.filename } = facts;
  if (content instanceof Blob) return content;
  if (content instanceof Uint8Array) return new Blob([content.slice()]);
  const isReference = contentEncoding && (!uri || isPassive(uri));
  if (uri && !isReference) return namedFile(uri, plainText(name), context);
  const text = uri ?? plainText(content);
  if (isReference) {
    const reference = { content: text, name: plainText(name), contentType: plainText(facts.contentType) };
    const encoding = uri ? 'outbound-url' : plainText(contentEncoding);
    return contentOf({ ...reference, contentEncoding: encoding }, context.fetch);
  }
  if (name) return new Blob([text]);
  const shown = JSON.stringify(text.slice(0, 100));
  throw new OmniError('config', `${shown} is no attachment: give a file, a content reference or a $uri.`);
}

/** Outside a content reference, a name that no attachment has is what the property's own content is to be called. */
async function namedFile(uri: string, name: string, { fetch }: Context): Promise<Blob> {
  try {
    return await fetchFile(uri, fetch, undefined, name);
  } catch (thrown) {
    if (!name || !uri.startsWith(PROPERTY) || toOmniError(thrown).status !== 404) throw thrown;
    return fetchFile(uri, fetch);
  }
}

/** A record often names in its value the very file that is attached to it. That goes into a mail once. */
export async function withoutTwins(attachments: readonly Attachment[]): Promise<Attachment[]> {
  const kept: Attachment[] = [];
  for (const next of attachments) {
    const namesakes = kept.filter(({ name }) => name === next.name);
    const matches = await Promise.all(namesakes.map(({ content }) => sameBytes(content, next.content)));
    if (!matches.includes(true)) kept.push(next);
  }
  return kept;
}

async function sameBytes(one: Blob, other: Blob): Promise<boolean> {
  if (one.size !== other.size) return false;
  const [a, b] = [new Uint8Array(await one.arrayBuffer()), new Uint8Array(await other.arrayBuffer())];
  return a.every((byte, index) => byte === b[index]);
}

/** The content references that a form has left in a record. */
export function filesIn(value: unknown): JsonObject[] {
  if (isObject(value) && member(value, 'contentEncoding') && member(value, 'content')) return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(filesIn) : [];
}
