import { MemoryStorage } from '../../../automation/memory-storage.js';
import { createContext } from '../../../automation/runtime.js';
import { OmniError, toOmniError } from '../../../core/errors.js';
import { newUuid } from '../../../core/new-uuid.js';
import { httpBackend } from '../../http.js';
import { openBackend } from '../backend.js';
import { Rest } from '../rest.js';
import { AS_STORED } from '../variables.js';
import { perform, type ExternalTask, type Workplace } from './external-task.js';
import type { CamundaWorker, WorkerOptions } from './index.js';

const DEFAULTS = { concurrency: 4, lockDuration: 30_000, pollInterval: 1000 };

export function start(options: WorkerOptions): CamundaWorker {
  const { url, headers, credentials, topics, onError = console.error, ...automation } = options;
  const [concurrency, lockDuration, pollInterval] = [
    positive(options, 'concurrency'),
    positive(options, 'lockDuration'),
    positive(options, 'pollInterval'),
  ];
  const address = { url, headers, credentials };
  const workflowEngine = openBackend({ ...address, fallback: (uri, init) => context.fetch(uri, init) });
  const fallback = automation.fallback ?? httpBackend();
  const context = createContext({ ...automation, fallback, workflowEngine }, new MemoryStorage());
  const place: Workplace = { rest: Rest.at(address), workerId: `omni-${newUuid()}`, lockDuration, context };

  const running = new Set<Promise<void>>();
  const state = { isStopped: false, isCutOff: false, wake: (): void => undefined };

  async function takeWork(): Promise<void> {
    const room = concurrency - running.size;
    for (const task of room > 0 ? await fetchAndLock(room, topics, place) : []) {
      const work = perform(task, place)
        .catch((thrown: unknown) => onError(toOmniError(thrown)))
        .finally(() => {
          running.delete(work);
          state.wake();
        });
      running.add(work);
    }
  }

  async function serve(): Promise<void> {
    while (!state.isStopped) {
      const woken = new Promise<void>((resolve) => (state.wake = resolve));
      try {
        await takeWork();
        state.isCutOff = false;
      } catch (thrown) {
        if (!state.isCutOff) onError(toOmniError(thrown));
        state.isCutOff = true;
      }
      const timer = setTimeout(state.wake, pollInterval);
      await woken;
      clearTimeout(timer);
    }
    await Promise.allSettled(running);
  }

  const served = serve();
  return {
    stop() {
      state.isStopped = true;
      state.wake();
      return served;
    },
  };
}

async function fetchAndLock(
  maxTasks: number,
  given: readonly string[] | undefined,
  place: Workplace,
): Promise<ExternalTask[]> {
  const { workerId, lockDuration } = place;
  const rest = place.rest.until(AbortSignal.timeout(lockDuration));
  const waiting = { withUnlockedTasks: true, withRetriesLeft: true };
  const names =
    given ??
    (await rest.get<string[]>('external-task/topic-names', waiting)).filter((name) => name.includes('/'));
  if (names.length === 0) return [];
  const topics = names.map((topicName) => ({
    topicName,
    lockDuration,
    includeExtensionProperties: true,
    ...AS_STORED,
  }));
  return rest.post('external-task/fetchAndLock', { workerId, maxTasks, usePriority: true, topics });
}

function positive(options: WorkerOptions, name: keyof typeof DEFAULTS): number {
  const value = options[name] ?? DEFAULTS[name];
  if (Number.isInteger(value) && value > 0) return value;
  throw new OmniError('config', `The worker's "${name}" must be a whole number above zero, not ${value}.`);
}
