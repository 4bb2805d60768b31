import { nodeModule } from '../node.js';
import type { FromWorker, ToWorker } from '../protocol.js';

/** The worker's end of the connection. */
export interface Line {
  post(message: FromWorker): void;
  listen(hear: (message: ToWorker) => void): void;
  /** Blocks until a message has come. Only Node can. */
  next?: () => ToWorker;
}

interface WorkerScope {
  postMessage(message: FromWorker): void;
  addEventListener(type: 'message', listener: (event: { data: ToWorker }) => void): void;
}

export function openLine(): Line {
  const threads = nodeModule('worker_threads');
  if (!threads) {
    const scope = globalThis as unknown as WorkerScope;
    return {
      post: (message) => scope.postMessage(message),
      listen: (hear) => scope.addEventListener('message', ({ data }) => hear(data)),
    };
  }
  const { parentPort: port, workerData: posted } = threads;
  return {
    post: (message) => port.postMessage(message),
    listen: (hear) => port.on('message', hear),
    next() {
      for (;;) {
        const count = Atomics.load(posted, 0);
        const received = threads.receiveMessageOnPort(port);
        if (received) return received.message;
        Atomics.wait(posted, 0, count);
      }
    },
  };
}
