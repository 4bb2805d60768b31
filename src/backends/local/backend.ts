import { createContext } from '../../automation/runtime.js';
import { toOmniError } from '../../core/errors.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { Changes } from './changes.js';
import type { LocalOptions } from './index.js';
import { IndexedStorage } from './indexed-storage.js';
import { withUser } from './user-placeholders.js';

export function openBackend(options: LocalOptions): Fetcher {
  const name = `omni-elements:${options.name ?? 'default'}`;
  const files = options.files === undefined ? undefined : new URL(options.files, document.baseURI).href;
  const changes = new Changes(name);
  const context = createContext({ ...options, files }, new IndexedStorage(name), (topics) =>
    changes.announce(topics),
  );

  const fetcher: Fetcher = async (uri, init = {}) => {
    try {
      init.signal?.throwIfAborted();
      return await context.with({ signal: init.signal }).fetch(withUser(uri, options.user), init);
    } catch (thrown) {
      throw toOmniError(thrown, uri);
    }
  };
  fetcher.watch = (listener, signal) => {
    changes.watch(listener, signal);
    options.fallback?.watch?.(listener, signal);
  };
  return fetcher;
}
