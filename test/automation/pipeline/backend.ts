import { setTimeout as sleep } from 'node:timers/promises';
import { automationBackend, type AutomationOptions } from '../../../src/automation.js';

export function open(options: AutomationOptions = {}) {
  const fetcher = automationBackend(options);
  const post = (uri: string, body?: unknown): Promise<any> => fetcher(uri, { method: 'post', body });
  return {
    fetcher,
    post,
    run: (source: unknown) => post('$uri:pipeline:', source),
    command: (name: string, parameters = {}) => post(`$uri:command:${name}`, parameters),
    put: (path: string, body: unknown) => fetcher(`$uri:property:${path}`, { method: 'put', body }),
  };
}

export const run = (source: unknown) => open().run(source);
export const command = (name: string, parameters = {}) => open().command(name, parameters);

export async function eventually(check: () => unknown) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (thrown) {
      if (tries > 1500) throw thrown;
      await sleep(20);
    }
  }
}
