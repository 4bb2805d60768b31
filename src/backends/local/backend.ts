import { createContext } from '../../automation/runtime.js';
import { ALL_TOPICS } from '../../automation/storage.js';
import { toOmniError } from '../../core/errors.js';
import { SIDE_EFFECT } from '../../core/uri/topics.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { announce, watch } from './changes.js';
import type { LocalOptions } from './index.js';
import { IndexedStorage } from './indexed-storage.js';
import { askToPersist } from './persistence.js';
import { upkeepOf } from './upkeep.js';
import { withUser } from './user-placeholders.js';

export function openBackend(given: LocalOptions): Fetcher {
  const name = `omni-elements:${given.name ?? 'default'}`;
  // A page that changes its route must go on finding its files.
  const absolute = (url?: string): string | undefined =>
    url === undefined ? undefined : new URL(url, document.baseURI).href;
  const options: LocalOptions = {
    ...given,
    files: absolute(given.files),
    pyodide: absolute(given.pyodide),
    python: { ...given.python, index: absolute(given.python?.index) },
    pythonWorker: () => import('./python-worker.js'),
  };
  const storage = new IndexedStorage(name, () => announce(name, ALL_TOPICS));
  const reading = createContext(options, storage, (topics) => announce(name, [...topics, SIDE_EFFECT]));
  const writing = createContext(options, storage, (topics) => {
    announce(name, topics);
    if (options.persist !== false) void askToPersist();
  });
  const keepUp = upkeepOf(writing);
  keepUp();

  const fetcher: Fetcher = async (uri, init = {}) => {
    const { method = 'get', signal } = init;
    try {
      signal?.throwIfAborted();
      keepUp();
      return await (method === 'get' ? reading : writing)
        .with({ signal })
        .fetch(withUser(uri, options.user), init);
    } catch (thrown) {
      throw toOmniError(thrown, uri);
    }
  };
  fetcher.watch = (listener, signal) => {
    watch(name, listener, signal);
    options.fallback?.watch?.(listener, signal);
  };
  return fetcher;
}
