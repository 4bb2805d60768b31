import type { FromWorker, ToWorker } from './protocol.js';

interface Port {
  postMessage(message: FromWorker): void;
  on(type: 'message', hear: (message: ToWorker) => void): void;
}

interface Thread {
  postMessage(message: ToWorker): void;
  on(type: 'message', hear: (message: FromWorker) => void): void;
  on(type: 'error' | 'exit', hear: (cause: unknown) => void): void;
  unref(): void;
  terminate(): Promise<number>;
}

/** What is used of `node:worker_threads`. The worker's data counts the messages that were posted to it. */
interface Threads {
  Worker: new (file: URL, options: { workerData: Int32Array; execArgv: string[] }) => Thread;
  parentPort: Port;
  workerData: Int32Array;
  receiveMessageOnPort(port: Port): { message: ToWorker } | undefined;
}

interface Modules {
  worker_threads: Threads;
  url: { pathToFileURL(path: string): URL; fileURLToPath(url: string): string };
}

/** Not an import, so that a bundler for browsers has nothing to resolve. Nothing in those, or before Node 20.16. */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.(name) as Modules[Name] | undefined;
}
