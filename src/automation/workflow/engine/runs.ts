import { OmniError, toOmniError } from '../../../core/errors.js';
import type { JsonObject } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import { DETACHED, type Context } from '../../context.js';
import { isInterruption, isLoadFailure } from '../../journal/interruption.js';
import { Journal } from '../../journal/journal.js';
import { RecordedRun } from '../../journal/recorded-run.js';
import type { Storage } from '../../storage.js';
import { recordDelay } from '../../store/log.js';
import { withFilesApart } from '../files.js';
import { runServicePipeline } from '../service-pipeline.js';
import { Advance } from './advance.js';
import { loadModel } from './definitions.js';
import { failJob } from './incidents.js';
import { journalAddress, read, readAll, type InstanceRecord, type Job } from './records.js';
import { Step } from './step.js';

/** How many pipelines a process may run between two waits. */
const MAX_PIPELINES = 1000;

const ABANDONED = 'The page was closed before this pipeline had finished. Some of it may have run.';

/** A process, and the run that owes it pipelines. */
export interface Run {
  instanceId: string;
  runId: string;
}

/** The runs that this page already waits for. */
const watched = new WeakMap<Storage, Map<string, Promise<void>>>();

/**
 * A run is one step and all the service tasks that follow from it. Only the holder of its lock executes their
 * pipelines, so whoever gets the lock and finds some left goes on with them. `first` resolves to the process's id.
 */
export function run(context: Context, first: (runId: string) => Promise<string>): Promise<string> {
  const runId = newUuid();
  return context.storage.lock(`workflow/run/${runId}`, async () => {
    const instanceId = await first(runId);
    await runJobs({ instanceId, runId }, context);
    return instanceId;
  });
}

export function resumeRun(left: Run, context: Context): Promise<void> {
  return context.storage.lock(`workflow/run/${left.runId}`, () => runJobs(left, context));
}

/** Goes on with the runs of closed tabs. It waits for those that are alive too, so a pipeline must not wait for it. */
export async function resumeRuns(caller: Context): Promise<void> {
  const { storage } = caller;
  const anew = { depth: 0, chain: undefined, allowance: undefined, isInFunction: false, isUnderLock: false };
  const context = caller.with({ ...anew, pipelinePath: undefined, appPath: undefined });
  const watching = watched.get(storage) ?? new Map<string, Promise<void>>();
  watched.set(storage, watching);
  for (const { instanceId, runIds } of await readAll(storage, 'unsettled')) {
    for (const runId of runIds.filter((id) => !watching.has(id))) {
      const watch = resumeRun({ instanceId, runId }, context).finally(() => watching.delete(runId));
      watching.set(runId, watch);
    }
  }
  await Promise.all(watching.values());
}

async function runJobs({ instanceId, runId }: Run, caller: Context): Promise<void> {
  for (let count = 1; ; count++) {
    const instance = await read(caller.storage, 'instance', instanceId);
    const job = instance?.jobs.find((candidate) => candidate.runId === runId);
    if (!instance || !job) return;
    // The step is committed, so a caller who loses interest no longer stops the process.
    const context = caller.with({ ...DETACHED, signal: undefined, user: job.user });
    let recorded: RecordedRun | undefined;
    try {
      if (!job.journalId) throw new OmniError('pipeline', ABANDONED);
      recorded = new RecordedRun(await Journal.open(context.storage, journalAddress(job.journalId)));
      if (count > MAX_PIPELINES) {
        const cause = `The process ran ${MAX_PIPELINES} pipelines without waiting. Does a loop never end?`;
        throw new OmniError('limit', cause);
      }
      await runJob(instance, { ...job, runId }, recorded, context);
    } catch (thrown) {
      if (isInterruption(thrown, 'superseded')) return;
      if (isInterruption(thrown, 'postponed') || isLoadFailure(thrown, context.options))
        return recordDelay(thrown, context);
      recorded?.prepareRetry(thrown);
      await failJob(context, instanceId, job.id, toOmniError(thrown).message, recorded?.journal);
    }
  }
}

async function runJob(
  instance: InstanceRecord,
  job: Job & { runId: string },
  recorded: RecordedRun,
  context: Context,
): Promise<void> {
  const { storage } = context;
  const link = (await loadModel(storage, instance.definition)).nodes.get(job.activityId)?.pipeline;
  const before = { ...(await read(storage, 'variables', instance.id)), ...job.locals };
  const result = link
    ? await recorded.run(context, (own) =>
        runServicePipeline(link, own.recorder?.input('variables', before) ?? before, own),
      )
    : {};

  const removal = recorded.journal.removal();
  const goOn = async (step: Step, variables: JsonObject): Promise<void> => {
    const { jobs } = step.instance;
    step.instance.jobs = jobs.filter(({ id }) => id !== job.id);
    if (step.instance.jobs.length === jobs.length) return;
    step.writes.push(...removal);
    await new Advance(step, job.runId).from({ ...job, variables });
  };
  const cancelledMeanwhile = (): Promise<void> => storage.commit(removal);
  await withFilesApart(result, context.fetch, (variables) =>
    Step.take(context, instance.id, (step) => goOn(step, variables), cancelledMeanwhile),
  );
}
