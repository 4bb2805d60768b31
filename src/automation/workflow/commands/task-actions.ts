import type { JsonObject } from '../../../core/json.js';
import type { User } from '../../../core/user.js';
import type { Call, Command, Commands } from '../../commands/command.js';
import type { Context } from '../../context.js';
import { Advance } from '../engine/advance.js';
import { demand, forbidden, isNamedCandidate, isOpenToAll, taken } from '../engine/permissions.js';
import { nameOf, readTask, readVariables, type TaskRecord } from '../engine/records.js';
import { run, type Run } from '../engine/runs.js';
import { stepAtTask, type Step } from '../engine/step.js';
import { withFilesApart } from '../files.js';
import { objectParameter, optionalText, requiredText, wrong } from '../parameters.js';
import { claimant, resuming } from './processes.js';

export const commands: Commands = {
  'workflow.task.claim': action((step, record, { parameters, context }) => {
    const username = optionalText(parameters, 'username') ?? context.user?.username;
    if (!username) throw wrong('username', 'is missing, and nobody is signed in');
    claim(step, record, username);
  }),
  'workflow.task.unclaim': action((step, record, { context }) => {
    if (record.task.assignee) demand('unclaim', record, context.user);
    step.assign(record, null);
  }),
  'workflow.task.assign': action((step, record, { parameters }) => {
    assign(step, record, requiredText(parameters, 'username'));
  }),
  'workflow.task.cancel': action((step, record, { parameters, context }) => {
    demand('cancel', record, context.user);
    step.end(optionalText(parameters, 'reason') ?? 'cancelled');
  }),
  'workflow.task.complete': {
    defaultParameter: 'taskId',
    run: complete,
    resume: resuming(({ instanceId }, { storage }) => readVariables(storage, instanceId)),
  },
  'workflow.task.candidates': {
    defaultParameter: 'taskId',
    async run({ parameters, context }) {
      const record = await readTask(context.storage, requiredText(parameters, 'taskId'));
      return candidatesOf(record, context).map(({ username, firstName, lastName }) => {
        const name = [firstName, lastName].filter(Boolean).join(' ');
        return { username, ...(name && { name }) };
      });
    },
  },
};

function action(work: (step: Step, record: TaskRecord, call: Call) => void): Command {
  return {
    defaultParameter: 'taskId',
    async run(call) {
      const taskId = requiredText(call.parameters, 'taskId');
      call.context.checkpoint?.expect(null);
      await stepAtTask(call.context, taskId, (step, record) => work(step, record, call));
      return null;
    },
  };
}

function claim(step: Step, record: TaskRecord, username: string): void {
  const { user } = step.context;
  if (record.task.assignee === username) return;
  if (record.task.assignee) throw taken(record);
  if (username === user?.username) {
    demand('claim', record, user);
    step.assign(record, username);
  } else {
    assign(step, record, username);
  }
}

function assign(step: Step, record: TaskRecord, username: string): void {
  const { context } = step;
  demand('assign', record, context.user);
  const isUnchecked = isOpenToAll(record) && !context.options.users?.length;
  if (!isUnchecked && !candidatesOf(record, context).some((user) => user.username === username)) {
    throw forbidden(`${nameOf(record.task)} cannot go to ${username}, who is not among its candidates.`);
  }
  step.assign(record, username);
}

function candidatesOf(record: TaskRecord, { options, user }: Context): User[] {
  const named = record.candidateUsers.map((username) => ({ username }));
  const everybody: User[] = [...named, ...(options.users ?? []), ...(user ? [user] : [])];
  const byName = new Map<string, User>();
  for (const known of everybody) byName.set(known.username, { ...byName.get(known.username), ...known });
  return [...byName.values()].filter((known) => isOpenToAll(record) || isNamedCandidate(record, known));
}

async function complete({ parameters, context }: Call): Promise<JsonObject> {
  const taskId = requiredText(parameters, 'taskId');
  const given = await objectParameter(parameters, 'variables');

  const finish = async (
    step: Step,
    record: TaskRecord,
    variables: JsonObject,
    runId: string,
  ): Promise<string> => {
    const { task } = record;
    const wasFree = !task.assignee;
    const username = claimant(parameters, context) ?? (wasFree ? context.user?.username : undefined);
    if (username) claim(step, record, username);
    demand('complete', record, context.user);
    const locals = step.instance.tasks.find(({ id }) => id === taskId)?.locals ?? {};
    step.close(record);
    const outcome = { activityId: task.taskDefinitionKey, locals, variables, assignee: task.assignee };
    await new Advance(step, runId).from(outcome);
    context.checkpoint?.expect({ instanceId: step.instance.id, runId } satisfies Run);
    return step.instance.id;
  };
  const instanceId = await run(context, (runId) =>
    withFilesApart(given, context.fetch, (variables) =>
      stepAtTask(context, taskId, (step, record) => finish(step, record, variables, runId)),
    ),
  );
  return readVariables(context.storage, instanceId);
}
