import type { AutomationOptions } from '../../../src/automation/context.js';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { createContext } from '../../../src/automation/runtime.js';
import { OmniError } from '../../../src/core/errors.js';

/** A store in memory, over these static files. */
export function openStore(
  files?: Record<string, BlobPart>,
  options: AutomationOptions = {},
  storage = new MemoryStorage(),
) {
  const requests: string[] = [];
  const fallback = (uri: string) => {
    requests.push(uri);
    const name = decodeURIComponent(uri.slice('/files/'.length));
    if (name === 'index.json') return Promise.resolve(Object.keys(files));
    if (files?.[name]) return Promise.resolve(new Blob([files[name]]));
    return Promise.reject(new OmniError('status', `${uri} answered with status 404.`, { status: 404 }));
  };
  const context = createContext({ ...(files && { files: '/files', fallback }), ...options }, storage);
  return {
    context,
    storage,
    requests,
    run: (name: string, parameters = {}): Promise<any> => context.run(name, parameters),
    get: (path: string, init = {}): Promise<any> => context.fetch(`$uri:property:${path}`, init),
    put: (path: string, body: unknown, init = {}): Promise<any> =>
      context.fetch(`$uri:property:${path}`, { method: 'put', body, ...init }),
  };
}
