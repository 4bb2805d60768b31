import { isHtml, parseJson } from '../core/documents/parse-json.js';
import { assertSize } from '../core/documents/size.js';
import { decodeUnicode } from '../core/documents/unicode.js';
import { OmniError, toOmniError } from '../core/errors.js';
import { member } from '../core/json.js';
import type { Fetcher, FetchInit } from '../core/uri/fetcher.js';
import { isBackendUri } from '../core/uri/reference.js';

type HeaderValues = Record<string, string>;

export interface HttpOptions {
  /** Sent to the origin of `url` alone. A function is asked before each request. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  credentials?: 'omit' | 'same-origin' | 'include';
  /** The folder that relative URIs start from. The page's own, unless given. */
  url?: string;
}

interface Outgoing extends RequestInit {
  method: string;
  headers: Headers;
  body?: string | Blob;
  signal?: AbortSignal;
}

interface Reply {
  status: number;
  redirected: boolean;
  bytes: Uint8Array<ArrayBuffer>;
  header(name: string): string | null;
  /** An upload with progress has none. */
  headers?: Headers;
}

const READ_SILENCE_SECONDS = 60;
/** Longer, since a write that we give up on may still be carried out. */
const WRITE_SILENCE_SECONDS = 120;
/** A write also gets the time that its body takes on a very slow line. */
const SLOWEST_BYTES_A_SECOND = 10_000;

/** A fetcher for REST APIs and static files. */
export function httpBackend(options: HttpOptions = {}): Fetcher {
  const versions = new WeakMap<object, { href: string; tag: string | null }>();
  /** After a conflict, the browser's cached copy is known to be out of date. */
  const outdated = new Set<string>();

  async function exchange(uri: string, init: FetchInit): Promise<unknown> {
    const { method = 'get', body, base } = init;
    const { href, isHome } = locate(uri, options.url);
    const request = await prepare(init, options, href, isHome);
    const version = versions.get(base as object);
    if (method !== 'get' && version?.href === href && version.tag?.startsWith('"')) {
      request.headers.set('if-match', version.tag);
    }
    if (outdated.has(href)) request.cache = 'no-cache';

    const reply = await send(href, request, init).catch((cause: unknown) => {
      if (cause instanceof OmniError) throw cause;
      const reason = init.signal?.aborted ? 'was cancelled' : `failed: ${(cause as Error).message}`;
      throw new OmniError('network', `The request to ${uri} ${reason}.`, { uri, cause });
    });
    init.onResponse?.(reply.status, Object.fromEntries(reply.headers ?? []));
    if (reply.status >= 300) {
      const conflict =
        reply.status === 412 || (reply.status === 409 && method === 'put' && base !== undefined);
      if (conflict) outdated.add(href);
      throw await refusal(uri, reply, conflict);
    }

    const value = await valueOf(uri, reply, init);
    for (const record of method === 'get' ? [value] : method === 'put' ? [body, value] : []) {
      if (record && typeof record === 'object') versions.set(record, { href, tag: reply.header('etag') });
    }
    return value;
  }

  return (uri, init = {}) =>
    exchange(uri, init).catch((thrown: unknown) => Promise.reject(toOmniError(thrown, uri)));
}

function locate(uri: string, folder: string | undefined): { href: string; isHome: boolean } {
  if (isBackendUri(uri)) {
    const remedy = 'Add one with configure({ fetcher }) or <omni-provider>.';
    throw new OmniError('no-backend', `No backend answers ${uri}. ${remedy}`, { uri });
  }
  try {
    const page = typeof document === 'undefined' ? undefined : document.baseURI;
    const home = folder ? new URL(folder.replace(/\/?$/, '/'), page) : undefined;
    const { href, origin, protocol } = new URL(uri, home ?? page);
    if (/^(https?|blob|data):$/.test(protocol))
      return { href, isHome: origin === (home ?? globalThis).origin };
  } catch {
    // What is no URL at all gets the same answer.
  }
  throw new OmniError('uri', `${uri} is not an http, https, blob or data URL.`, { uri });
}

async function prepare(
  init: FetchInit,
  options: HttpOptions,
  href: string,
  isHome: boolean,
): Promise<Outgoing> {
  const { method = 'get', body, as, signal } = init;
  const configured = isHome ? options.headers : undefined;
  const headers = new Headers(typeof configured === 'function' ? await configured() : configured);
  for (const [name, value] of Object.entries(init.headers ?? {})) headers.set(name, value);
  const credentials = isHome || options.credentials === 'omit' ? options.credentials : undefined;
  const request: Outgoing = { method: method.toUpperCase(), headers, credentials, signal };

  // A redirect to another origin sheds `Authorization`, but would carry any other header along.
  headers.forEach((_value, name) => {
    if (/^(authorization|accept(-language)?|content-type)$/.test(name)) return;
    if (new URL(href).origin === globalThis.origin) request.mode = 'same-origin';
    else request.redirect = 'error';
  });

  if (!as && !headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.8');
  if (method === 'get' || body === undefined) return request;
  if (typeof body === 'string' || body instanceof Blob) return { ...request, body };
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return { ...request, body: JSON.stringify(body) };
}

async function send(href: string, request: Outgoing, { as, onProgress }: FetchInit): Promise<Reply> {
  request.signal?.throwIfAborted();
  // Only XMLHttpRequest reports an upload's progress, but it can hold back neither cookies nor redirects.
  const restricted = request.mode || request.redirect || request.credentials === 'omit';
  const tracked = onProgress && request.body && !restricted && typeof XMLHttpRequest === 'function';
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  request.signal?.addEventListener('abort', abort);
  const seconds = patienceFor(request);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const waitAnew = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(new Error(`no reply for ${seconds} seconds`)), seconds * 1000);
  };
  try {
    waitAnew();
    const reply = await (tracked
      ? upload(href, request, controller, onProgress)
      : download(href, request, controller, as, waitAnew));
    if (reply.status < 300) onProgress?.(1);
    return reply;
  } catch (thrown) {
    abort();
    throw thrown;
  } finally {
    clearTimeout(timer);
    request.signal?.removeEventListener('abort', abort);
  }
}

function patienceFor({ method, body = '' }: Outgoing): number {
  if (method === 'GET') return READ_SILENCE_SECONDS;
  const size = body instanceof Blob ? body.size : body.length;
  return WRITE_SILENCE_SECONDS + Math.floor(size / SLOWEST_BYTES_A_SECOND);
}

async function download(
  href: string,
  request: Outgoing,
  { signal }: AbortController,
  as: FetchInit['as'],
  moved: () => void,
): Promise<Reply> {
  const { status, redirected, headers, body } = await fetch(href, { ...request, signal });
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  const kind = as === 'blob' ? 'file' : 'document';
  let size = 0;
  if (reader) assertSize(Number(headers.get('content-length')), kind, href);
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    assertSize((size += read.value.length), kind, href);
    chunks.push(read.value);
    moved();
  }
  return { status, redirected, headers, bytes: joined(chunks, size), header: (name) => headers.get(name) };
}

function joined(chunks: Uint8Array[], size: number): Reply['bytes'] {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function upload(
  href: string,
  request: Outgoing,
  { signal }: AbortController,
  onProgress: (share: number) => void,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, href);
    xhr.responseType = 'arraybuffer';
    xhr.withCredentials = request.credentials === 'include';
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    xhr.onerror = () => reject(new Error('the connection was lost'));
    xhr.onabort = () => reject(signal.reason as Error);
    xhr.onload = () =>
      resolve({
        status: xhr.status,
        redirected: xhr.responseURL !== href.split('#')[0],
        bytes: new Uint8Array(xhr.response as ArrayBuffer),
        header: (name) => xhr.getResponseHeader(name),
      });
    signal.onabort = () => xhr.abort();
    xhr.send(request.body);
  });
}

async function valueOf(uri: string, reply: Reply, { method = 'get', as }: FetchInit): Promise<unknown> {
  if (method !== 'get' && reply.redirected && isHtml(await outcomeText(reply))) {
    const message = `${uri} redirected to an HTML page, probably to sign in. The write is not confirmed.`;
    throw new OmniError('parse', message, { uri });
  }
  if (as === 'blob') return new Blob([reply.bytes], { type: reply.header('content-type') ?? '' });
  const text = await (method === 'get' ? replyText(reply) : outcomeText(reply));
  if (as === 'text') return text;
  return method === 'get' && reply.status !== 204 ? parseJson(text, uri) : jsonOrText(text);
}

async function refusal(uri: string, reply: Reply, conflict: boolean): Promise<OmniError> {
  const { status } = reply;
  const body = jsonOrText(await outcomeText(reply));
  const ownWords = [body, member(body, 'error'), member(body, 'value')]
    .flatMap((part) => [part, ...['message', 'detail', 'title'].map((key) => member(part, key))])
    .find((text): text is string => typeof text === 'string' && /^[^<].{0,299}$/.test(text.trim()));
  const outcome = conflict
    ? `has changed since it was loaded (status ${status})`
    : `answered with status ${status}`;
  const message = `${uri} ${outcome}${ownWords ? `: ${ownWords.trim()}` : '.'}`;
  return new OmniError(conflict ? 'conflict' : 'status', message, { uri, status, body });
}

async function replyText(reply: Reply): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(reply.header('content-type') ?? '')?.[1];
  return (
    decodeUnicode(reply.bytes) ??
    (await import('../core/documents/decode.js')).decodeText(reply.bytes, charset)
  );
}

/** The outcome of a write, or a refusal, stands even if the decoder cannot be loaded. */
function outcomeText(reply: Reply): Promise<string> {
  return replyText(reply).catch(() => new TextDecoder().decode(reply.bytes));
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text.trim() === '' ? undefined : text;
  }
}
