import { nodeModule } from '../automation/functions/node.js';
import type { StartWorker } from '../automation/functions/protocol.js';
import { toOmniError } from '../core/errors.js';

/** Runs the Python worker in Node. This module is in a chunk, one folder below the worker. */
export const startWorker: StartWorker = (hear) => {
  const threads = nodeModule('worker_threads');
  if (!threads)
    throw new Error('automationBackend needs Node 20.16 or later for it. In a browser, use localBackend.');
  const posted = new Int32Array(new SharedArrayBuffer(4));
  const file = new URL('../python-worker.js', import.meta.url);
  const thread = new threads.Worker(file, { workerData: posted, execArgv: [] });
  thread.on('message', hear);
  thread.on('error', (cause) => hear({ kind: 'broken', reason: toOmniError(cause).message }));
  thread.on('exit', () => hear({ kind: 'broken', reason: 'its thread has ended.' }));
  // While there is work, its time limit keeps the process alive.
  thread.unref();
  return {
    post(message) {
      thread.postMessage(message);
      Atomics.add(posted, 0, 1);
      Atomics.notify(posted, 0);
    },
    stop: () => void thread.terminate(),
  };
};
