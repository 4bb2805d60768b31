import { after, before, type TestContext } from 'node:test';
import { MemoryStorage } from '../../src/automation/memory-storage.js';
import { createContext } from '../../src/automation/runtime.js';
import { camundaBackend } from '../../src/backends/camunda/index.js';
import { startCamundaWorker, type WorkerOptions } from '../../src/backends/camunda/worker/index.js';
import type { Engine } from '../workflow-scenarios/stage.js';
import { startEngine } from './engine.js';

/** One engine for the tests of a file. */
export function realEngine() {
  let running: Awaited<ReturnType<typeof startEngine>>;
  before(async () => (running = await startEngine()));
  after(() => running?.stop());

  /** Asks the engine itself, as another client would. */
  async function rest(method: string, resource: string, body?: object): Promise<any> {
    const json = body &&
      !(body instanceof FormData) && {
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      };
    const reply = await fetch(`${running.url}/${resource}`, { method, body: body as FormData, ...json });
    const text = await reply.text();
    if (!reply.ok) throw new Error(text);
    return text && JSON.parse(text);
  }

  async function empty(): Promise<void> {
    for (const { id } of await rest('GET', 'deployment'))
      await rest('DELETE', `deployment/${id}?cascade=true&skipIoMappings=true`);
    for (const { id } of await rest('GET', 'filter')) await rest('DELETE', `filter/${id}`);
  }

  /** A worker until the test ends, and the errors that it reports. */
  async function worker(t: TestContext, options: Partial<WorkerOptions>) {
    const errors: Error[] = [];
    const { stop } = await startCamundaWorker({
      url: running.url,
      pollInterval: 50,
      onError: (error) => errors.push(error),
      ...options,
    });
    t.after(stop);
    return { stop, errors };
  }

  /** Each user has a store of their own, as in a browser of their own, so the engine is all that they share. */
  const withoutWorker: Engine = async (_t, options) => {
    await empty();
    return (user) => {
      const workflowEngine = camundaBackend({
        url: running.url,
        fallback: (uri, init) => context.fetch(uri, init),
      });
      const context = createContext({ ...options, user, workflowEngine }, new MemoryStorage());
      return context;
    };
  };
  const withWorker: Engine = async (t, options) => {
    const backendOf = await withoutWorker(t, options);
    await worker(t, options);
    return backendOf;
  };

  return { url: () => running.url, rest, empty, worker, withWorker, withoutWorker };
}
