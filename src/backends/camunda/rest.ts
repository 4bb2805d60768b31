import { OmniError, toOmniError } from '../../core/errors.js';
import { newUuid } from '../../core/new-uuid.js';
import type { Fetcher, FetchInit } from '../../core/uri/fetcher.js';
import { httpBackend } from '../http.js';
import type { EngineAddress } from './address.js';
import { translated } from './refusals.js';

type Query = Readonly<Record<string, string | number | boolean | undefined>>;
type Parts = Readonly<Record<string, string | { fileName: string; content: Blob }>>;

interface Listing {
  query?: Query;
  body?: object;
  offset?: number;
  limit?: number;
}

const PAGE = 500;

/** A path whose inserted values are escaped: ``path`task/${id}/claim` `` */
export function path(texts: TemplateStringsArray, ...values: string[]): string {
  const dots = values.find((value) => /^\.{0,2}$/.test(value));
  if (dots !== undefined) throw new OmniError('workflow', `"${dots}" is not an id.`, { status: 404 });
  return String.raw(texts, ...values.map(encodeURIComponent));
}

/** Lists short enough for the `IN` of any database. */
export function batchesOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: Math.ceil(items.length / PAGE) }, (_, at) =>
    items.slice(at * PAGE, (at + 1) * PAGE),
  );
}

/** The REST API of a Camunda 7 engine. */
export class Rest {
  private constructor(
    /** Absolute, with a closing `/`. */
    readonly url: string,
    private readonly http: Fetcher,
    private readonly signal?: AbortSignal,
  ) {}

  static at({ url, headers, credentials }: EngineAddress): Rest {
    const page = typeof document === 'undefined' ? undefined : document.baseURI;
    let folder: URL | undefined;
    try {
      folder = url ? new URL(url.replace(/\/*$/, '/'), page) : undefined;
    } catch {
      // What is no URL at all gets the same answer.
    }
    if (!folder || !/^https?:$/.test(folder.protocol)) {
      throw new OmniError('config', `The Camunda engine needs an http or https "url", not "${url}".`);
    }
    return new Rest(folder.href, httpBackend({ url: folder.href, headers, credentials }));
  }

  until(signal: AbortSignal | undefined): Rest {
    return new Rest(this.url, this.http, signal);
  }

  get<Reply>(resource: string, query?: Query): Promise<Reply> {
    return this.send(resource, query, {});
  }

  post<Reply = undefined>(resource: string, body: object = {}, query?: Query): Promise<Reply> {
    return this.send(resource, query, { method: 'post', body });
  }

  /** A list, a page at a time, since an engine may limit the size of a reply. With a `body`, it is posted. */
  async list<Item>(
    resource: string,
    { query, body, offset = 0, limit = Infinity }: Listing = {},
  ): Promise<Item[]> {
    const items: Item[] = [];
    while (items.length < limit) {
      const page = {
        ...query,
        firstResult: offset + items.length,
        maxResults: Math.min(PAGE, limit - items.length),
      };
      const found = await this.send<Item[]>(resource, page, body ? { method: 'post', body } : {});
      if (!Array.isArray(found))
        throw new OmniError('parse', `${this.url}${resource} did not answer with a list.`);
      items.push(...found);
      if (found.length !== page.maxResults) break;
    }
    return items;
  }

  put(resource: string, body: object): Promise<void> {
    return this.send(resource, {}, { method: 'put', body });
  }

  delete(resource: string, query?: Query): Promise<void> {
    return this.send(resource, query, { method: 'delete' });
  }

  upload<Reply>(resource: string, parts: Parts): Promise<Reply> {
    return this.send(resource, {}, { method: 'post', body: multipart(parts) });
  }

  async send<Reply>(resource: string, query: Query | undefined, init: FetchInit): Promise<Reply> {
    const given = Object.entries(query ?? {}).filter(([, value]) => value !== undefined);
    const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
    const uri = this.url + resource + (search && `?${search}`);
    try {
      return (await this.http(uri, { signal: this.signal, ...init })) as Reply;
    } catch (thrown) {
      throw translated(toOmniError(thrown, uri));
    }
  }
}

/** Written by hand, since a Blob's type is put in lower case, and a browser's own boundary is not. */
function multipart(parts: Parts): Blob {
  const boundary = newUuid();
  const pieces = Object.entries(parts).flatMap(([name, part]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
    if (typeof part === 'string') return [`${head}\r\n\r\n`, part, '\r\n'];
    return [`${head}; filename="${part.fileName.replace(/[^\w.-]/g, '_')}"\r\n\r\n`, part.content, '\r\n'];
  });
  return new Blob([...pieces, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}
