import { OmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import { isBackendUri } from '../../core/uri/reference.js';

type HeaderValues = Record<string, string>;

export interface HttpOptions {
  /** Sent to the origin of `url` alone. A function is asked before each request. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  credentials?: 'omit' | 'same-origin' | 'include';
  /** The folder that relative URIs start from. The page's own, unless given. */
  url?: string;
}

export interface Outgoing extends RequestInit {
  method: string;
  headers: Headers;
  body?: string | Blob | FormData | URLSearchParams | BufferSource;
  signal?: AbortSignal;
}

export function locate(uri: string, folder: string | undefined): { href: string; isHome: boolean } {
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

export async function prepare(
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
  if (isSentAsItIs(body)) return { ...request, body };
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return { ...request, body: writeJson(body) };
}

/** As JSON, each of these would be `{}`. */
function isSentAsItIs(body: unknown): body is Outgoing['body'] {
  const kinds = [Blob, FormData, URLSearchParams, ArrayBuffer];
  return typeof body === 'string' || ArrayBuffer.isView(body) || kinds.some((kind) => body instanceof kind);
}
