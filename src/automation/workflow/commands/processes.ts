import type { JsonObject } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import type { Instance } from '../../../core/workflow/commands.js';
import type { Call, Command, Commands } from '../../commands/command.js';
import type { Context } from '../../context.js';
import { Advance } from '../engine/advance.js';
import { latestDefinition, loadModel } from '../engine/definitions.js';
import { incidentsOf, lastActor } from '../engine/incidents.js';
import { startEventsOf, type Model } from '../engine/model.js';
import {
  journalRemoval,
  notFound,
  read,
  readAll,
  readEntry,
  readInstance,
  readVariables,
  write,
  type InstanceRecord,
} from '../engine/records.js';
import { resumeRun, resumeRuns, run, type Run } from '../engine/runs.js';
import { Scope } from '../engine/scope.js';
import { Step } from '../engine/step.js';
import { withFilesApart } from '../files.js';
import { isOn, objectParameter, optionalText, requiredText, wrong } from '../parameters.js';
import { startVariables, withoutReserved } from '../reserved-variables.js';

/** How long a listing waits to learn whether a running pipeline's page is still there. */
const PATIENCE_MS = 200;

export const commands: Commands = {
  'workflow.start': {
    defaultParameter: 'key',
    run: start,
    resume: resuming(({ instanceId }) => ({ processInstanceId: instanceId })),
  },
  'workflow.instances': { defaultParameter: 'key', run: instances },
  'workflow.incident.retry': { defaultParameter: 'incidentId', run: retry, resume: resuming(() => null) },
  'workflow.variables.get': {
    defaultParameter: 'processInstanceId',
    async run({ parameters, context: { storage } }) {
      const { id } = await readInstance(storage, requiredText(parameters, 'processInstanceId'));
      return readVariables(storage, id);
    },
  },
};

/** For a command that was cut off after its step: it still waits for the pipelines that follow, and then answers. */
export function resuming(answer: (left: Run, context: Context) => unknown): Command['resume'] {
  return async (left, context) => {
    await resumeRun(left as Run, context);
    return answer(left as Run, context);
  };
}

async function start({ parameters, context }: Call): Promise<{ processInstanceId: string }> {
  const { storage, user, pipelinePath } = context;
  const definition = await latestDefinition(storage, requiredText(parameters, 'key'));
  const model = await loadModel(storage, definition);
  const given = withoutReserved(await objectParameter(parameters, 'variables'));
  const modelPath = optionalText(parameters, 'workflowModelPath', 'workflowModelInstanceKey');
  const startedBy = optionalText(parameters, 'workflowStartedBy') ?? user?.username;
  const id = newUuid();
  const instance: InstanceRecord = {
    id,
    index: 0,
    definition,
    businessKey: optionalText(parameters, 'businessKey'),
    startEventId: startEventOf(model, optionalText(parameters, 'event')),
    startedBy,
    started: new Date().toISOString(),
    claim: claimant(parameters, context),
    involvedUsers: startedBy ? [startedBy] : [],
    tasks: [],
    jobs: [],
    closedTaskIds: [],
  };

  const begin = async (variables: JsonObject, runId: string): Promise<string> => {
    const { data: count = 0, revision } = await readEntry(storage, 'counter', 'instances');
    const index = (instance.index = count + 1);
    const facts = { ...definition, processInstanceId: id, index, startedBy, pipelinePath, modelPath };
    const step = new Step(context, instance, { ...variables, ...startVariables(facts) });
    step.writes.push(write('counter', 'instances', index, revision));
    step.tell('start');
    await new Advance(step, runId).fromStart(model);
    context.checkpoint?.expect({ instanceId: id, runId } satisfies Run);
    await step.commit();
    return id;
  };
  await run(context, (runId) =>
    withFilesApart(given, context.fetch, (variables) =>
      storage.lock('workflow/start', () => begin(variables, runId)),
    ),
  );
  return { processInstanceId: id };
}

/** Whom the `claim` parameter names. `true` means the signed-in user. */
export function claimant(parameters: Call['parameters'], { user }: Context): string | undefined {
  if (isOn(parameters.claim)) return user?.username;
  return parameters.claim === false || parameters.claim === 'false'
    ? undefined
    : optionalText(parameters, 'claim');
}

function startEventOf(model: Model, event: string | undefined): string {
  const starts = startEventsOf(model);
  const only = starts.length === 1 && !event ? starts[0] : undefined;
  const found = starts.find(({ trigger }) => trigger === event) ?? only;
  if (found) return found.id;
  const names = starts.flatMap(({ trigger }) => trigger ?? []).join(', ');
  throw wrong('event', `must name a start event of "${model.key}", which has ${names || 'no named one'}`);
}

async function instances({ parameters, context }: Call): Promise<Instance[]> {
  const key = optionalText(parameters, 'key');
  const id = optionalText(parameters, 'processInstanceId');
  await new Promise<void>((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    resumeRuns(context)
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
  const found = id
    ? [await read(context.storage, 'instance', id)]
    : await readAll(context.storage, 'instance');
  return found
    .filter((instance) => instance !== undefined)
    .filter(({ definition }) => !key || definition.key === key)
    .sort((a, b) => b.index - a.index)
    .map((instance) => ({
      id: instance.id,
      processDefinitionId: instance.definition.id,
      businessKey: instance.businessKey ?? null,
      startedBy: instance.startedBy,
      started: instance.started,
      activityIds: [...instance.tasks, ...instance.jobs].map(({ activityId }) => activityId),
      incidents: incidentsOf(instance),
    }));
}

async function retry({ parameters, context }: Call): Promise<null> {
  const incidentId = requiredText(parameters, 'incidentId');
  const given = await objectParameter(parameters, 'variables');
  const gone = (): never => {
    throw notFound(`There is no incident "${incidentId}". It may have been retried already.`);
  };
  const all = await readAll(context.storage, 'instance');
  const { id: instanceId } = all.find(({ jobs }) => jobs.some(({ id }) => id === incidentId)) ?? gone();

  const reopen = async (step: Step, variables: JsonObject, runId: string): Promise<string> => {
    const job =
      step.instance.jobs.find(({ id, failure }) => id === incidentId && failure !== undefined) ?? gone();
    if (!job.journalId) job.user = await lastActor(step.instance, context);
    if (!job.journalId || isOn(parameters.fromStart)) {
      step.writes.push(...(await journalRemoval(context.storage, job)));
      job.journalId = newUuid();
    }
    context.checkpoint?.expect({ instanceId, runId } satisfies Run);
    // With a new id, a second click on the same incident finds nothing, even if the pipeline has failed again.
    Object.assign(job, { id: newUuid(), runId, failure: undefined });
    const scope = new Scope(step, { id: job.activityId, place: job.activityId }, job.locals);
    for (const [name, value] of Object.entries(variables)) scope.set(name, value);
    return instanceId;
  };
  await run(context, (runId) =>
    withFilesApart(given, context.fetch, (variables) =>
      Step.take(context, instanceId, (step) => reopen(step, variables, runId), gone),
    ),
  );
  return null;
}
