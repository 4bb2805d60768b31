import { OmniError } from '../../core/errors.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import type { Context } from '../context.js';
import type { Scheme } from '../schemes.js';
import { decodedPath, orderedUuid, PROPERTY, TEMPORARY } from './paths.js';
import {
  attachedFile,
  envelopeOf,
  otherAttachments,
  replyOf,
  toContent,
  valueOf,
  type Property,
} from './property.js';
import { getProperty, listProperties, missing, noteNewUuid, pathOfUuid } from './reading.js';
import { rowsOf } from './rows.js';
import { checkBase, reviseProperty, withContent } from './writing.js';

/** An `@` before anything else belongs to the path, as in an e-mail address. */
const EXPRESSION = /#|@(?=(?:value|path|key|uuid|type|created|updated|tags|attachments)(?![\w-]))/;

export const property: Scheme = async (rest, init, context) => {
  const expressionAt = rest.search(EXPRESSION);
  const [address = ''] = (expressionAt < 0 ? rest : rest.slice(0, expressionAt)).split('?');
  const named = decodedPath(address);
  const path = named.startsWith('uuid:') ? await pathOfUuid(named.slice('uuid:'.length), context) : named;
  const { method = 'get' } = init;
  if (method === 'get' && expressionAt >= 0) return readPart(path, rest.slice(expressionAt), context);
  if (expressionAt >= 0) {
    const uri = PROPERTY + rest;
    throw new OmniError('uri', `${uri}: a part of a property can only be read.`, { uri });
  }
  return answerProperty(path, init, context);
};

export async function answerProperty(path: string, init: FetchInit, context: Context): Promise<unknown> {
  const { method = 'get', base, signal } = init;
  const caller = signal ? context.with({ signal }) : context;
  if (method === 'get') return read(path, init, caller);
  if (method !== 'delete') return write(path, init, caller);
  return reviseProperty(path, caller, async (current) => {
    if (!current) throw missing(path);
    await checkBase(current, path, base);
    return undefined;
  });
}

async function read(path: string, { as, attachment }: FetchInit, context: Context): Promise<unknown> {
  if (/\*|\/$/.test(path)) return rowsOf(await listProperties(path.replace(/\/$/, '/*'), context));
  const found = await getProperty(path, context);
  return (as === 'blob' ? meantAttachment(found, attachment) : undefined) ?? replyOf(found, as);
}

/** The attachment that a request for a file means, unless it means the property's own content. */
function meantAttachment(found: Property, name: string | undefined): File | undefined {
  const { content, attachments = [] } = found;
  if (attachments.some((one) => one.name === name)) return attachedFile(found, name);
  if (!attachments.length || content instanceof Blob) return undefined;
  const isHolder = content === 'null' || content === '';
  // With one file in a property that holds nothing else, another name is only what the file is to be called.
  if (isHolder && (name === undefined || attachments.length === 1)) return attachedFile(found);
  return name === undefined ? undefined : attachedFile(found, name);
}

/** Pipelines that were written for a hub look for an upload among the attachments. */
function withUploadAttached(next: Property): Property {
  const { path, content, fileName: name, type: contentType } = next;
  if (!path.startsWith(TEMPORARY) || !name || !(content instanceof Blob)) return next;
  const attachments = [...otherAttachments(name, next), { uuid: orderedUuid(), name, contentType, content }];
  return { ...next, attachments };
}

async function write(target: string, init: FetchInit, context: Context): Promise<unknown> {
  const path = init.method === 'post' && target.endsWith('/') ? target + orderedUuid() : target;
  const content = toContent(init.body, path);
  const reply = { uri: PROPERTY + path.replaceAll('%', '%25'), uuid: '' };
  await reviseProperty(path, context, async (current) => {
    await checkBase(current, path, path === target ? init.base : undefined);
    const next = withUploadAttached(withContent(current, path, content));
    reply.uuid = next.uuid;
    context.checkpoint?.expect({ ...reply });
    return next;
  });
  if (path !== target) noteNewUuid(reply.uuid, path, context);
  init.onProgress?.(1);
  return reply;
}

async function readPart(path: string, part: string, context: Context): Promise<unknown> {
  const found = await getProperty(path, context);
  const value = await valueOf(found);
  const expression = part.replace(/^@value#/, '#');
  if (expression === '#') return value;
  const root = expression.startsWith('#') ? value : { ...envelopeOf(found), value };
  const { evaluatePel } = await import('../pel.js');
  return evaluatePel(expression.slice(1), root, context);
}
