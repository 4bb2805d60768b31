import type { User } from '../../../core/user.js';
import type { Incident } from '../../../core/workflow/commands.js';
import type { Context } from '../../context.js';
import type { Journal } from '../../journal/journal.js';
import { read, type InstanceRecord } from './records.js';
import { Step } from './step.js';

export function incidentsOf({ id: processInstanceId, jobs }: InstanceRecord): Incident[] {
  return jobs.flatMap(({ id, activityId, failure: message }) =>
    message === undefined ? [] : [{ id, processInstanceId, activityId, message }],
  );
}

/** The journal is stored in the same commit: it no longer has the failed step, which only a retry may run again. */
export function failJob(
  context: Context,
  instanceId: string,
  jobId: string,
  failure: string,
  journal?: Journal,
): Promise<void> {
  const fail = ({ instance, writes }: Step): void => {
    const job = instance.jobs.find(({ id }) => id === jobId);
    if (!job) return;
    Object.assign(job, { runId: undefined, failure });
    writes.push(...(journal?.unsavedWrites() ?? []));
  };
  return Step.take(context, instanceId, fail, () => context.storage.commit(journal?.removal() ?? []));
}

/** For a job that was stored without its user: who completed the last task, or else started the process. */
export async function lastActor(
  instance: InstanceRecord,
  { storage, options }: Context,
): Promise<User | undefined> {
  const closed = await read(storage, 'closed', instance.closedTaskIds.at(-1) ?? '');
  const username = closed?.assignee ?? instance.startedBy;
  if (!username) return undefined;
  return [options.user, ...(options.users ?? [])].find((user) => user?.username === username) ?? { username };
}
