import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import { lazyFetcher } from '../lazy-fetcher.js';

export interface PipeforceOptions {
  /** The hub's address, with or without `/api/v3`. */
  url: string;
  /** An access token, or a whole `Authorization` value such as `Basic …`. A function is asked before each request. */
  token?: string | (() => string | Promise<string>);
  /** Who is signed in. Unless given, the token or the hub says. */
  user?: User;
  /** Answers the URIs that are not the hub's. HTTP, without the token, unless given. */
  fallback?: Fetcher;
}

/** A fetcher for a PIPEFORCE hub. */
export function pipeforceBackend(options: PipeforceOptions): Fetcher {
  return lazyFetcher(async () => (await import('./schemes.js')).connect(options));
}
