import type { Incident } from '../../../core/workflow/commands.js';
import type { Context } from '../../context.js';
import type { Storage } from '../../storage.js';
import { read, readAll, type InstanceRecord, type Job } from './records.js';
import { Step } from './step.js';

const ABANDONED = 'The page was closed before this pipeline had finished. Some of it may have run.';

/** The runs that this page already waits for. */
const watched = new WeakMap<Storage, Map<string, Promise<void>>>();

export function runLock(runId: string): string {
  return `workflow/run/${runId}`;
}

export function incidentsOf({ id: processInstanceId, jobs }: InstanceRecord): Incident[] {
  return jobs.flatMap(({ id, activityId, failure: message }) =>
    message === undefined ? [] : [{ id, processInstanceId, activityId, message }],
  );
}

export function failJobs(
  context: Context,
  instanceId: string,
  isMeant: (job: Job) => boolean,
  failure: string,
): Promise<void> {
  const fail = ({ instance }: Step): void => {
    instance.jobs = instance.jobs.map((job) => (isMeant(job) ? { ...job, runId: undefined, failure } : job));
  };
  return Step.take(context, instanceId, fail, () => undefined);
}

/**
 * Makes incidents of the service tasks whose run has died. A run that is alive holds its lock, so this resolves only
 * once all runs have ended: a pipeline must not wait for it.
 */
export async function findAbandonedJobs(context: Context): Promise<void> {
  const { storage } = context;
  const watching = watched.get(storage) ?? new Map<string, Promise<void>>();
  watched.set(storage, watching);
  for (const { instanceId, runIds } of await readAll(storage, 'unsettled')) {
    for (const runId of runIds.filter((id) => !watching.has(id))) {
      const watch = storage.lock(runLock(runId), async () => {
        const isLeftOver = (job: Job): boolean => job.runId === runId;
        const instance = await read(storage, 'instance', instanceId);
        if (instance?.jobs.some(isLeftOver)) await failJobs(context, instanceId, isLeftOver, ABANDONED);
      });
      watching.set(
        runId,
        watch.finally(() => watching.delete(runId)),
      );
    }
  }
  await Promise.all(watching.values());
}
