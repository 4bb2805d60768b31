import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import { fromBase64 } from '../../core/files/base64.js';
import { member, sameJson, textOf, type Json } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import { attach, attachmentOf, describeFile } from './attachments.js';
import { EXPRESSION_START, type Call, type Hub } from './hub.js';
import { decode } from './query.js';
import { listOf } from './replies.js';

/** The hub tells an app's parts by their type. */
const TEXT_TYPES = new Map([
  ['pipeline', 'application/yaml; type=pipeline'],
  ['workflow', 'application/xml; type=workflow'],
  ['template', 'text/plain; type=template; format=freemarker'],
  ['function', 'application/python; type=script'],
]);

/** Answers `$uri:property:TARGET`. */
export async function answerProperty(hub: Hub, target: string, init: FetchInit & Call): Promise<unknown> {
  const { uri, method = 'get' } = init;
  // `ada@example.org` as the last segment is a name, not an expression on the envelope.
  const hasExpression = /#|@(value|attachments|uuid|path|key|type|created|updated|checksum)(?![\w-])/.test(
    target,
  );
  if (hasExpression && method === 'get') {
    return hub.command('resolve', { uri }, { uri, signal: init.signal, method, as: init.as });
  }
  const path = decode(target.replace(/\?.*/s, ''));
  if (!path || hasExpression || path.includes('*') || EXPRESSION_START.test(path)) {
    throw new OmniError('uri', `${uri} does not name one property.`, { uri });
  }
  if (method === 'get') return read(hub, path, init);
  if (method === 'delete') return hub.tell('property.delete', { pattern: path }, init).then(() => null);
  if (path.endsWith('/')) {
    const uuid = newUuid();
    await write(hub, path + uuid, init);
    return { uri: `$uri:property:${target.replace(/\?.*/s, '')}${uuid}`, uuid };
  }
  if (init.base !== undefined) await assertCurrent(hub, path, init);
  await write(hub, path, init);
  return { uri };
}

async function envelopeOf(hub: Hub, path: string, call: Call): Promise<Json> {
  const { uri } = call;
  const [envelope] = listOf(await hub.ask('property.get', { path }, call), uri);
  if (envelope) return envelope;
  throw new OmniError('status', `${uri}: the hub has no such property.`, { uri, status: 404 });
}

async function read(hub: Hub, path: string, init: FetchInit & Call): Promise<unknown> {
  const envelope = await envelopeOf(hub, path, init);
  const text = textOf(member(envelope, 'value') ?? member(envelope, 'defaultValue'));
  if (init.as === 'text') return text;
  if (!init.as) return valueOf(envelope, text, init.uri);
  const type = textOf(member(envelope, 'type'));
  const bytes = /encoding=base64/i.test(type) ? fromBase64(text) : undefined;
  if (bytes) return new Blob([bytes], { type: type.replace(/;.*/, '') });
  return (await attachmentOf(hub, path, text, init)) ?? new Blob([text], { type });
}

async function valueOf(envelope: Json, text: string, uri: string): Promise<unknown> {
  const type = textOf(member(envelope, 'type'));
  if (/json/i.test(type)) return text ? parseJson(text, uri) : null;
  const mayBeJson = !type.includes('/') && /^\s*[{[]/.test(text);
  return mayBeJson ? parseJson(text, uri).catch(() => text) : text;
}

/** The API has no conditional write, so a change between this read and the write goes unseen. */
async function assertCurrent(hub: Hub, path: string, { uri, signal, base }: FetchInit & Call): Promise<void> {
  const envelope = await envelopeOf(hub, path, { uri, signal }).catch((error: unknown) => {
    if (error instanceof OmniError && error.status === 404) return undefined;
    throw error;
  });
  const text = textOf(member(envelope, 'value') ?? member(envelope, 'defaultValue'));
  if (envelope && (text === base || sameJson(await valueOf(envelope, text, uri).catch(() => text), base)))
    return;
  const what = envelope ? 'has changed' : 'has been deleted';
  throw new OmniError('conflict', `${uri} ${what} since it was loaded.`, { uri, status: 409 });
}

async function write(hub: Hub, path: string, init: FetchInit & Call): Promise<void> {
  const { body = null } = init;
  const content = body instanceof Blob ? describeFile(body) : body;
  const value = typeof content === 'string' ? content : writeJson(content);
  const reply = await hub.tell('property.schema.put', { path, value, type: typeFor(path, content) }, init);
  // A sign-in page with status 200 must not pass for a success.
  listOf(reply, init.uri);
  if (body instanceof Blob) await attach(hub, path, body, init);
}

function typeFor(path: string, content: unknown): string {
  const folder = /global\/app\/[^/]+\/([^/]+)\//.exec(path)?.[1] ?? '';
  const kind = folder === 'object' && path.endsWith('/schema') ? 'schema' : folder;
  if (['form', 'list', 'schema'].includes(kind)) return `application/json; type=${kind}`;
  const isText = typeof content === 'string' && !isJsonDocument(content);
  return isText || kind === 'template' ? (TEXT_TYPES.get(kind) ?? 'text/plain') : 'application/json';
}

function isJsonDocument(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}
