import { OmniError } from '../../core/errors.js';
import { asText, isObject, member } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import type { Task, TaskDetails, WorkflowCommands } from '../../core/workflow/commands.js';
import type { Call, Hub, Parameters, Request } from './hub.js';
import { signedInUser } from './identity.js';
import { FILTERS, findTasks, listTasks, variablesOf } from './tasks.js';

type Command = (hub: Hub, parameters: Parameters, call: Call) => unknown;

/** Our workflow commands, each made of those that the hub documents. `null` where it documents none. */
const COMMANDS: Record<keyof WorkflowCommands, Command | null> = {
  'workflow.definition.deploy': deploy,
  'workflow.start': start,
  'workflow.variables.get': (hub, { processInstanceId }, call) => variablesOf(hub, processInstanceId, call),
  'workflow.tasks': listTasks,
  'workflow.tasks.count': async (hub, search, call) => (await findTasks(hub, search, call)).length,
  'workflow.task.get': details,
  'workflow.task.claim': claim,
  'workflow.task.complete': complete,
  'workflow.filter.list': () => FILTERS,
  'workflow.definition.xml': null,
  'workflow.instances': null,
  'workflow.incident.retry': null,
  'workflow.task.candidates': null,
  'workflow.task.unclaim': null,
  'workflow.task.assign': null,
  'workflow.task.cancel': null,
  'workflow.comment.list': null,
  'workflow.comment.add': null,
  'workflow.filter.put': null,
  'workflow.filter.delete': null,
};

/** The hub's other workflow commands are passed on as they are. */
export function run(hub: Hub, name: string, parameters: Parameters, request: Request): unknown {
  if (!Object.hasOwn(COMMANDS, name)) return hub.command(name, parameters, request);
  const command = COMMANDS[name as keyof WorkflowCommands];
  if (command) return command(hub, parameters, request);
  throw new OmniError('unsupported', `A hub has no command "${name}".`, { uri: request.uri });
}

async function deploy(hub: Hub, { propertyPath }: Parameters, call: Call): Promise<unknown> {
  const [, appId, name] = /global\/app\/([^/]+)\/workflow\/([^/]+)$/.exec(asText(propertyPath) ?? '') ?? [];
  if (!appId || !name) {
    throw new OmniError('workflow', 'On a hub, "propertyPath" must be global/app/APP/workflow/NAME.', call);
  }
  const reply = await hub.tell('workflow.deploy', { name, appId, propertyPath }, call);
  return { key: `${appId}_${name}`, ...(isObject(reply) && reply) };
}

/** The hub does not say what it has started. The business key finds it, if it waits at a task. */
async function start(hub: Hub, parameters: Parameters, call: Call): Promise<unknown> {
  const businessKey = parameters.businessKey ?? newUuid();
  const reply = await hub.tell('workflow.start', { ...parameters, businessKey }, call);
  const named = asText(member(reply, 'processInstanceId'));
  if (named) return { processInstanceId: named };
  // The process runs whatever becomes of this question, so a failure must not invite a second start.
  const [task] = await findTasks(hub, { processInstanceBusinessKey: businessKey }, call).catch(() => []);
  return { processInstanceId: task?.processInstanceId ?? null };
}

async function openTask(hub: Hub, taskId: unknown, call: Call): Promise<{ task: Task; me?: string }> {
  const [tasks, user] = await Promise.all([findTasks(hub, {}, call), signedInUser(hub, call)]);
  const task = tasks.find(({ id }) => id === taskId);
  if (task) return { task, me: user?.username };
  throw new OmniError('status', `There is no open task ${JSON.stringify(taskId)}.`, {
    uri: call.uri,
    status: 404,
  });
}

function assertFreeFor(username: unknown, { id, name, assignee }: Task, { uri }: Call): void {
  if (!assignee || assignee === username) return;
  throw new OmniError('conflict', `The task "${name ?? id}" belongs to ${assignee}.`, { uri, status: 409 });
}

async function details(hub: Hub, { taskId }: Parameters, call: Call): Promise<TaskDetails> {
  const { task, me } = await openTask(hub, taskId, call);
  return {
    ...task,
    variables: await variablesOf(hub, task.processInstanceId, call),
    formFields: [],
    candidateUsers: [],
    candidateGroups: [],
    actions: task.assignee ? (task.assignee === me ? ['complete'] : []) : ['claim'],
  };
}

async function claim(hub: Hub, parameters: Parameters, call: Call): Promise<null> {
  const { task, me } = await openTask(hub, parameters.taskId, call);
  const username = parameters.username ?? me;
  assertFreeFor(username, task, call);
  await hub.tell('workflow.task.claim', { taskId: task.id, username }, call);
  return null;
}

async function complete(hub: Hub, parameters: Parameters, call: Call): Promise<unknown> {
  const { task, me } = await openTask(hub, parameters.taskId, call);
  assertFreeFor(parameters.claim ?? me, task, call);
  const reply = await hub.tell('workflow.task.complete', parameters, call);
  return isObject(reply) ? reply : {};
}
