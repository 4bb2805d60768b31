import { OmniError, toOmniError } from '../../../core/errors.js';
import type { JsonObject } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import type { Context } from '../../context.js';
import { withFilesApart } from '../files.js';
import { runServicePipeline } from '../service-pipeline.js';
import { Advance } from './advance.js';
import { loadModel } from './definitions.js';
import { failJobs, runLock } from './incidents.js';
import { read, type InstanceRecord, type Job } from './records.js';
import { Step } from './step.js';

/** How many pipelines a process may run between two waits. */
const MAX_PIPELINES = 1000;

/**
 * A run is one step and all the service tasks that follow from it. Only this run executes their pipelines, and it holds
 * its lock throughout, by which other tabs can tell whether it is alive. `first` resolves to the process's id.
 */
export function run(context: Context, first: (runId: string) => Promise<string>): Promise<string> {
  const runId = newUuid();
  return context.storage.lock(runLock(runId), async () => {
    const instanceId = await first(runId);
    // The step is committed, so a caller who loses interest no longer stops the process.
    await runJobs(instanceId, runId, context.with({ signal: undefined }));
    return instanceId;
  });
}

async function runJobs(instanceId: string, runId: string, context: Context): Promise<void> {
  for (let count = 1; ; count++) {
    const instance = await read(context.storage, 'instance', instanceId);
    const job = instance?.jobs.find((candidate) => candidate.runId === runId);
    if (!instance || !job) return;
    try {
      if (count > MAX_PIPELINES) {
        const cause = `The process ran ${MAX_PIPELINES} pipelines without waiting. Does a loop never end?`;
        throw new OmniError('limit', cause);
      }
      await runJob(instance, job, runId, context);
    } catch (thrown) {
      await failJobs(context, instanceId, ({ id }) => id === job.id, toOmniError(thrown).message);
    }
  }
}

async function runJob(instance: InstanceRecord, job: Job, runId: string, context: Context): Promise<void> {
  const { storage } = context;
  const link = (await loadModel(storage, instance.definition)).nodes.get(job.activityId)?.pipeline;
  const before = { ...(await read(storage, 'variables', instance.id)), ...structuredClone(job.locals) };
  const result = link ? await runServicePipeline(link, before, context) : {};

  const goOn = async (step: Step, variables: JsonObject): Promise<void> => {
    const { jobs } = step.instance;
    step.instance.jobs = jobs.filter(({ id }) => id !== job.id);
    if (step.instance.jobs.length < jobs.length) await new Advance(step, runId).from({ ...job, variables });
  };
  const cancelledMeanwhile = (): void => undefined;
  await withFilesApart(result, context.fetch, (variables) =>
    Step.take(context, instance.id, (step) => goOn(step, variables), cancelledMeanwhile),
  );
}
