export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

export interface FetchInit {
  method?: Method;
  body?: unknown;
  /** A pipeline's `http.*` command sends these with this one request. */
  headers?: Readonly<Record<string, string>>;
  /** Told the status and headers of an HTTP reply. @internal */
  onResponse?: (status: number, headers: Record<string, string>) => void;
  /** Told the record, if the backend has read it back after a put. @internal */
  onStored?: (record: unknown) => void;
  /** The reply is parsed as JSON unless this is given. */
  as?: 'text' | 'blob';
  /** With `as: 'blob'`, the name in a content reference. A property that has attachments answers with that one. */
  attachment?: string;
  /** The value, as it was fetched, that this edit started from. */
  base?: unknown;
  /** A cached reply will not do. */
  fresh?: boolean;
  /** Told the share of the body that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
  signal?: AbortSignal;
}

/** What changed in a backend: `property:PATH`, `workflow`, `notification`, `log`, or the whole `store`. */
export type ChangeListener = (topics: readonly string[]) => void;

/** The one way to everything outside the page. It rejects with an `OmniError`. */
export interface Fetcher {
  (uri: string, init?: FetchInit): Promise<unknown>;
  /** A backend that knows when its data changes, in any tab, tells `listener` until `signal` is aborted. */
  watch?: (listener: ChangeListener, signal: AbortSignal) => void;
}
