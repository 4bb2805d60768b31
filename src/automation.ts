import type { AutomationOptions } from './automation/context.js';
import { MemoryStorage } from './automation/memory-storage.js';
import { createContext } from './automation/runtime.js';
import { httpBackend } from './backends/http.js';
import { toOmniError } from './core/errors.js';
import type { ChangeListener, Fetcher, FetchInit } from './core/uri/fetcher.js';

export type { Call, Command } from './automation/commands/command.js';
export type { Channel, ChannelMessage } from './automation/notifications/channel.js';
export type { AutomationOptions };
export type { EngineAddress } from './backends/camunda/address.js';
export { camundaBackend, type CamundaOptions } from './backends/camunda/index.js';
export {
  startCamundaWorker,
  type CamundaWorker,
  type WorkerOptions,
} from './backends/camunda/worker/index.js';
export { OmniError } from './core/errors.js';
export type { Fetcher, FetchInit };
export type { User } from './core/user.js';

/** Pipelines, templates and workflows over a property store in memory. It needs no DOM. */
export function automationBackend(options: AutomationOptions = {}): Fetcher {
  const watchers = new Set<ChangeListener>();
  const context = createContext(
    {
      ...options,
      fallback: options.fallback ?? httpBackend(),
      pythonWorker: () => import('./backends/python-thread.js'),
    },
    new MemoryStorage(),
    (topics) => watchers.forEach((watcher) => queueMicrotask(() => watcher(topics))),
  );
  const fetcher: Fetcher = async (uri, init = {}) => {
    try {
      init.signal?.throwIfAborted();
      return await context.with({ signal: init.signal }).fetch(uri, init);
    } catch (thrown) {
      throw toOmniError(thrown, uri);
    }
  };
  fetcher.watch = (listener, signal) => {
    if (signal.aborted) return;
    const watcher: ChangeListener = (topics) => listener(topics);
    watchers.add(watcher);
    signal.addEventListener('abort', () => watchers.delete(watcher), { once: true });
  };
  return fetcher;
}
