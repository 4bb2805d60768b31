import { toOmniError } from '../core/errors.js';
import type { Fetcher } from '../core/uri/fetcher.js';

/** A fetcher that is there at once, and loads the real one on first use. A load that failed is tried again. */
export function lazyFetcher(load: () => Promise<Fetcher>): Fetcher {
  let loading: Promise<Fetcher> | undefined;
  /** Those who wait for the backend, so that a failed load does not leave them deaf. */
  const waiting: ((backend: Fetcher) => void)[] = [];
  const loaded = async (uri?: string): Promise<Fetcher> => {
    try {
      const backend = await (loading ??= load());
      for (const start of waiting.splice(0)) start(backend);
      return backend;
    } catch (thrown) {
      loading = undefined;
      throw toOmniError(thrown, uri);
    }
  };
  const fetcher: Fetcher = async (uri, init) => (await loaded(uri))(uri, init);
  fetcher.watch = (listener, signal) => {
    waiting.push((backend) => signal.aborted || backend.watch?.(listener, signal));
    loaded().catch(() => undefined);
  };
  return fetcher;
}
