import { OmniError, toOmniError } from '../../core/errors.js';
import { isObject, keysOf, member, sameJson } from '../../core/json.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import { refusal, valueOf, type Call, type Reply } from './reply.js';

/** One state of a record, with every ETag and value under which the server may show it. */
export interface Version {
  readonly href: string;
  readonly tags: readonly string[];
  readonly values: readonly unknown[];
}

interface Stored {
  readonly tag: string | null;
  readonly value: unknown;
  readonly reply: Reply;
}

const PRECONDITION_STATUSES = [412, 428];
const GONE_STATUSES = [404, 410];

/**
 * Writes unless the record has changed since `version`. `If-Match` alone cannot tell: a weak tag never matches, a
 * proxy may rewrite a strong one, and many servers send tags but check none. So the record is read again first.
 */
export async function writeIfUnchanged(call: Call, version: Version): Promise<Reply> {
  const { uri, init, request } = call;
  const send = (tag?: string): Promise<Reply> =>
    request(uri, tag ? { ...init, headers: { ...init.headers, 'if-match': tag } } : init);

  let stored: Stored | undefined;
  try {
    stored = await read(call);
  } catch (thrown) {
    const strong = version.tags.find(isStrong);
    if (strong) return send(strong);
    const { code, message, status, body } = toOmniError(thrown, uri);
    const reason = `Nothing was sent, since ${uri} could not be checked for changes. ${message}`;
    throw new OmniError(code, reason, { uri, status, body, cause: thrown, outcome: 'refused' });
  }
  if (!stored && init.method === 'delete') return send();
  if (!stored || !(await isAt(version, stored))) {
    if (stored && isAlreadyStored(init, stored.value)) return stored.reply;
    throw new OmniError('conflict', `${uri} has changed since it was loaded.`, { uri, status: 412 });
  }

  const [first, ...others] = conditionsFor(stored.tag);
  let reply = await send(first);
  for (const tag of others) {
    if (!PRECONDITION_STATUSES.includes(reply.status)) break;
    const again = await read(call).catch(() => undefined);
    if (!again || !(await isAt(version, again))) break;
    reply = await send(tag);
  }
  return reply;
}

/** An earlier try has arrived, though its reply was lost. Only a caller that is told the record can do with a part of it. */
function isAlreadyStored({ method, base, body, onStored }: FetchInit, stored: unknown): boolean {
  if (method !== 'put' || !isObject(base) || !isObject(body)) return false;
  const changed = keysOf({ ...base, ...body }).filter(
    (key) => !sameJson(member(base, key), member(body, key)),
  );
  const hasChanges =
    changed.length > 0 && changed.every((key) => sameJson(member(body, key), member(stored, key)));
  return hasChanges && (onStored !== undefined || sameJson(body, stored));
}

/** The `If-Match` values to try in turn, while the server refuses the header although the record is unchanged. */
function conditionsFor(tag: string | null): (string | undefined)[] {
  if (!tag) return [undefined];
  return [
    ...new Set(isStrong(tag) ? [tag, originalTag(tag), undefined] : [undefined, tag, originalTag(tag)]),
  ];
}

/** The version that a write has left. The server may have added to the record, as with a time of change. */
export async function versionAfter(call: Call, reply: Reply, answer: unknown): Promise<Version | undefined> {
  const { href, init } = call;
  if (init.method === 'delete' || typeof init.body !== 'object') return undefined;
  const tag = reply.header('etag');
  const told = { href, tags: tag ? [tag] : [], values: [init.body, answer] };
  // With a body, the tag may be that of the reply's own text, such as "OK".
  if (tag && answer === undefined) return told;
  const stored = await read(call).catch(() => undefined);
  if (!stored || hasMovedOn(init.body, answer, stored.value)) return told;
  init.onStored?.(stored.value);
  return { href, tags: stored.tag ? [stored.tag] : [], values: [...told.values, stored.value] };
}

/** Whether someone has already changed a value that the reply to our write confirmed. */
function hasMovedOn(sent: unknown, answer: unknown, stored: unknown): boolean {
  const isConfirmed = (key: string): boolean => sameJson(member(sent, key), member(answer, key));
  const differs = (key: string): boolean =>
    member(stored, key) !== undefined && !sameJson(member(sent, key), member(stored, key));
  return isObject(sent) && keysOf(sent).some((key) => isConfirmed(key) && differs(key));
}

/** Nothing, if the record is gone. */
async function read({
  uri,
  init: { headers, signal, body, base },
  request,
}: Call): Promise<Stored | undefined> {
  const as = (base ?? body) instanceof Blob ? 'blob' : undefined;
  const reply = await request(uri, { headers, signal, as });
  if (GONE_STATUSES.includes(reply.status)) return undefined;
  if (reply.status >= 300) throw await refusal(uri, reply, {});
  return { tag: reply.header('etag'), value: await valueOf(uri, reply, { as }), reply };
}

async function isAt({ tags, values }: Version, { tag, value }: Stored): Promise<boolean> {
  const hasTag = tag !== null && tags.map(originalTag).includes(originalTag(tag));
  return hasTag || (await Promise.all(values.map((known) => isSame(known, value)))).includes(true);
}

async function isSame(a: unknown, b: unknown): Promise<boolean> {
  if (!(a instanceof Blob && b instanceof Blob))
    return !(a instanceof Blob || b instanceof Blob) && sameJson(a, b);
  const [left, right] = [new Uint8Array(await a.arrayBuffer()), new Uint8Array(await b.arrayBuffer())];
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

function isStrong(tag: string): boolean {
  return tag.startsWith('"');
}

/** A proxy that compresses a reply weakens its tag, as nginx does, or adds a suffix, as Apache does. */
function originalTag(tag: string): string {
  return tag.replace(/^W\//, '').replace(/[-;](gzip|br|deflate|zstd)"$/, '"');
}
