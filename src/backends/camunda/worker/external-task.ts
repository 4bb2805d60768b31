import type { Context } from '../../../automation/context.js';
import type { PipelineLink } from '../../../automation/workflow/bpmn/pipeline-link.js';
import { runServicePipeline } from '../../../automation/workflow/service-pipeline.js';
import { OmniError, toOmniError } from '../../../core/errors.js';
import { asText, member } from '../../../core/json.js';
import { NOTES } from '../definitions.js';
import { variablesToSend } from '../files.js';
import { plainVariables } from '../process-variables.js';
import { isMissing, retryingConflicts } from '../refusals.js';
import { path, type Rest } from '../rest.js';
import { HIDDEN, type TypedValues } from '../variables.js';
import { Lock } from './lock.js';

export interface ExternalTask {
  id: string;
  topicName: string;
  activityId: string;
  executionId: string;
  processInstanceId: string;
  processDefinitionKey: string;
  variables: TypedValues;
  extensionProperties?: Record<string, string>;
}

export interface Workplace {
  rest: Rest;
  workerId: string;
  lockDuration: number;
  context: Context;
}

/** Holds the task's id while its pipeline runs. Whoever finds it so knows that an earlier worker has died on it. */
const RUNNING = `${HIDDEN}running`;
const ABANDONED = 'A worker stopped before this pipeline had finished. Some of it may have run.';
/** The engine cuts an incident's message at this length. */
const LONGEST_MESSAGE = 666;
const PAUSE_MS = 500;

/** Runs the task's pipeline once, and completes the task. Any failure becomes an incident, and is thrown too. */
export async function perform(task: ExternalTask, place: Workplace): Promise<void> {
  const lock = new Lock(task.id, place.workerId, place.lockDuration, place.rest);
  try {
    const variables = await runOnce(task, place, lock);
    await insisting(lock, 'complete', { variables });
  } catch (thrown) {
    const error = toOmniError(lock.signal.aborted ? lock.signal.reason : thrown);
    const failure = {
      errorMessage: error.message.slice(0, LONGEST_MESSAGE),
      errorDetails: error.message,
      retries: 0,
      localVariables: { [RUNNING]: { type: 'Null' } },
    };
    // If the engine does not hear of it, the next worker finds the mark.
    if (!lock.signal.aborted) await insisting(lock, 'failure', failure).catch(() => undefined);
    const where = `The service task "${task.activityId}" of the process ${task.processInstanceId}`;
    throw new OmniError(error.code, `${where}: ${error.message}`, { cause: error });
  } finally {
    lock.release();
  }
}

async function runOnce(
  task: ExternalTask,
  { rest, context }: Workplace,
  { signal }: Lock,
): Promise<TypedValues> {
  if (task.variables[RUNNING]?.value === task.id) throw new OmniError('workflow', ABANDONED);
  const mark = { modifications: { [RUNNING]: { type: 'String', value: task.id } } };
  await retryingConflicts(() =>
    rest.until(signal).post(path`execution/${task.executionId}/localVariables`, mark),
  );

  const variables = plainVariables(task.variables, task.processInstanceId);
  const results = await runServicePipeline(linkOf(task), variables, context.with({ signal }));
  return variablesToSend(results, context.fetch, task.variables);
}

function linkOf({
  topicName,
  activityId,
  processDefinitionKey: processKey,
  extensionProperties,
}: ExternalTask): PipelineLink {
  const note = extensionProperties?.[NOTES.pipeline];
  // The topic may have been changed since, in a diagram that was taken back out of the engine.
  const link: unknown = note && JSON.parse(note);
  if (member(link, 'topic') !== topicName) return { processKey, activityId, path: topicName };
  return {
    processKey,
    activityId,
    source: asText(member(link, 'source')),
    path: asText(member(link, 'path')),
  };
}

/** The pipeline has run, so its outcome is offered for as long as the lock holds. */
async function insisting(lock: Lock, action: string, body: object): Promise<void> {
  for (let isRepeat = false; ; isRepeat = true) {
    try {
      await lock.send(action, body);
      return;
    } catch (thrown) {
      // Only the reply to the earlier try was lost.
      if (isRepeat && isMissing(thrown)) return;
      const { code, status = 0 } = toOmniError(thrown);
      const isPassing = code === 'network' || code === 'conflict' || status > 500;
      if (!isPassing || lock.signal.aborted) throw thrown;
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    }
  }
}
