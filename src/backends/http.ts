import { isHtml } from '../core/documents/parse-json.js';
import { OmniError, toOmniError } from '../core/errors.js';
import type { Fetcher, FetchInit } from '../core/uri/fetcher.js';
import { hasAnnouncedWrite, loadCheck } from '../core/uri/write.js';
import type { Version } from './http/lost-updates.js';
import { outcomeText, refusal, valueOf, type Reply } from './http/reply.js';
import { locate, prepare, type HttpOptions } from './http/request.js';
import { send } from './http/transport.js';

export type { HttpOptions };

/** A fetcher for REST APIs and static files. */
export function httpBackend(options: HttpOptions = {}): Fetcher {
  /** By the object that a caller may give back as `base`. */
  const versions = new WeakMap<object, Version>();
  /** The URLs that have answered with an ETag. */
  const tagged = new Set<string>();
  let hasWritten = false;

  async function request(uri: string, init: FetchInit = {}): Promise<Reply> {
    const { href, isHome } = locate(uri, options.url);
    const outgoing = await prepare(init, options, href, isHome);
    // A write empties the browser's cache for its own URL alone, and not for the lists that show the record.
    if (init.fresh || hasWritten || hasAnnouncedWrite()) outgoing.cache = 'no-cache';
    return send(href, outgoing, init).catch((cause: unknown) => {
      if (cause instanceof OmniError) throw cause;
      const reason = init.signal?.aborted ? 'was cancelled' : `failed: ${(cause as Error).message}`;
      throw new OmniError('network', `The request to ${uri} ${reason}.`, { uri, cause });
    });
  }

  async function exchange(uri: string, init: FetchInit): Promise<unknown> {
    const { method = 'get', body, base } = init;
    const { href, isHome } = locate(uri, options.url);
    const isWrite = method !== 'get';
    hasWritten ||= isWrite;
    const version = versions.get(base as object);
    const isGuarded = isWrite && version?.href === href;
    // A put with no base overwrites on purpose, but the edit after it needs a version again.
    const guard =
      isGuarded || (method === 'put' && tagged.has(href))
        ? await import('./http/lost-updates.js')
        : undefined;
    const call = { uri, href, init, request };

    const reply = await (guard && isGuarded ? guard.writeIfUnchanged(call, version) : request(uri, init));
    init.onResponse?.(reply.status, Object.fromEntries(reply.headers ?? []));
    if (reply.status >= 300) throw await refusal(uri, reply, init);
    if (isWrite && (reply.redirectedTo || isHtml(await outcomeText(reply)))) {
      const { assertCarriedOut } = await loadCheck(import('./http/confirmation.js'), uri);
      await assertCarriedOut(call, reply, isHome);
    }

    const value = await valueOf(uri, reply, init);
    const tag = reply.header('etag');
    const latest = isWrite
      ? await guard?.versionAfter(call, reply, value)
      : tag && { href, tags: [tag], values: [value] };
    if (latest) {
      tagged.add(href);
      for (const record of [body, value])
        if (record && typeof record === 'object') versions.set(record, latest);
    }
    return value;
  }

  return (uri, init = {}) =>
    exchange(uri, init).catch((thrown: unknown) => Promise.reject(toOmniError(thrown, uri)));
}
