import { OmniError } from '../../core/errors.js';
import { contentOf, fetchFile, UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import { isObject, member, type JsonObject } from '../../core/json.js';
import type { Context } from '../context.js';
import { isMap } from '../pipeline/values.js';
import { lastName } from '../store/paths.js';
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
  if (uri) return fetchFile(uri, context.fetch);
  const text = plainText(content);
  if (contentEncoding) {
    return contentOf({ content: text, contentEncoding: plainText(contentEncoding) }, context.fetch);
  }
  if (name) return new Blob([text]);
  const shown = JSON.stringify(text.slice(0, 100));
  throw new OmniError('config', `${shown} is no attachment: give a file, a content reference or a $uri.`);
}

/** The content references that a form has left in a record. */
export function filesIn(value: unknown): JsonObject[] {
  if (isObject(value) && member(value, 'contentEncoding') && member(value, 'content')) return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(filesIn) : [];
}
