import { OmniError } from '../../core/errors.js';

export const MAX_DEPTH = 32;
const MAX_STEPS = 1_000_000;
const MAX_RUNS = 200_000;
const SLICE_MILLISECONDS = 50;

/** Long work calls this often, so that the page stays alive and a cancelled call stops. */
export class Pace {
  #since = Date.now();

  async keep(signal: AbortSignal | undefined): Promise<void> {
    if (Date.now() - this.#since > SLICE_MILLISECONDS) {
      await nextTask();
      this.#since = Date.now();
    }
    signal?.throwIfAborted();
  }
}

/** What a pipeline may use together with all the pipelines that it calls. */
export class Allowance extends Pace {
  #steps = 0;
  #runs = 0;

  startRun(depth: number): void {
    if (depth > MAX_DEPTH) refuse('pipelines and listeners call each other deeper than', MAX_DEPTH, 'levels');
    if (++this.#runs > MAX_RUNS) refuse('the run calls more pipelines than', MAX_RUNS, 'calls');
  }

  takeStep(signal: AbortSignal | undefined): Promise<void> {
    if (++this.#steps > MAX_STEPS) refuse('the run is longer than', MAX_STEPS, 'steps');
    return this.keep(signal);
  }
}

export function refuse(excess: string, limit: number, unit: string): never {
  throw new OmniError('limit', `${excess} the limit of ${limit.toLocaleString('en')} ${unit}.`);
}

export function pause(milliseconds: number, signal: AbortSignal | undefined): Promise<void> {
  signal?.throwIfAborted();
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      clearTimeout(timer);
      reject(signal?.reason as Error);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', cancel);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', cancel, { once: true });
  });
}

/** A timer would do, but a hidden tab gets only one a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}
