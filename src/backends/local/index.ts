import type { AutomationOptions } from '../../automation/context.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { httpBackend } from '../http.js';
import { lazyFetcher } from '../lazy-fetcher.js';

export interface LocalOptions extends AutomationOptions {
  /** Backends of one origin with the same name share their data. `default` unless given. */
  name?: string;

  /** With `false`, the browser is not asked to spare the data from eviction. Firefox asks the user about that. */
  persist?: boolean;
}

/** A backend with no server: its data stays in this browser. */
export function localBackend(options: LocalOptions = {}): Fetcher {
  const fallback = options.fallback ?? httpBackend();
  return lazyFetcher(async () => (await import('./backend.js')).openBackend({ ...options, fallback }));
}
