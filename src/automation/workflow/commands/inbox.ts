import type { FormField, Task, TaskDetails } from '../../../core/workflow/commands.js';
import type { Call, Commands } from '../../commands/command.js';
import { cloneValue } from '../../stored-value.js';
import { loadModel } from '../engine/definitions.js';
import { actionsFor } from '../engine/permissions.js';
import { processFacts } from '../engine/new-task.js';
import { read, readInstance, readTask, readVariables } from '../engine/records.js';
import { resumeRuns } from '../engine/runs.js';
import { Scope } from '../engine/scope.js';
import { taskTest } from '../engine/task-query.js';
import { findTasks, withLabels } from '../engine/task-search.js';
import { isOn, optionalCount, requiredText } from '../parameters.js';

export const commands: Commands = {
  'workflow.tasks': { run: tasks },
  'workflow.tasks.open': { run: tasks },
  'workflow.tasks.count': {
    run: async ({ parameters, context }) => (await findTasks(parameters, context)).length,
  },
  'workflow.task.get': { defaultParameter: 'taskId', run: details },
  'workflow.history.tasks': { defaultParameter: 'processInstanceId', run: history },
};

async function tasks({ parameters, context }: Call): Promise<Task[]> {
  // What it finds is announced, and a fault in the store shows in the listing itself.
  resumeRuns(context).catch(() => undefined);
  const offset = optionalCount(parameters, 'offset') ?? 0;
  const limit = optionalCount(parameters, 'limit') ?? Infinity;
  const found = await findTasks(parameters, context);
  return withLabels(found.slice(offset, offset + limit), parameters, context);
}

async function details({ parameters, context }: Call): Promise<TaskDetails> {
  const { storage, user } = context;
  const record = await readTask(storage, requiredText(parameters, 'taskId'));
  const { candidateUsers, candidateGroups } = record;
  const [task = record.task] = await withLabels([record], parameters, context);
  const instance = await readInstance(storage, task.processInstanceId);
  const node = (await loadModel(storage, instance.definition)).nodes.get(task.taskDefinitionKey);
  const state = { context, instance, variables: await readVariables(storage, instance.id) };
  const locals = instance.tasks.find(({ id }) => id === task.id)?.locals;
  const scope = new Scope(state, { id: task.taskDefinitionKey, place: node?.place ?? '' }, locals);
  scope.assignee = task.assignee;
  return {
    ...task,
    variables: scope.variables,
    formFields: await Promise.all(
      cloneValue(node?.formFields ?? []).map((field) => withDefault(field, scope)),
    ),
    candidateUsers,
    candidateGroups,
    actions: actionsFor(record, user),
  };
}

/** A default that cannot be evaluated is no reason to withhold the form. */
async function withDefault(field: FormField, scope: Scope): Promise<FormField> {
  const { defaultValue, ...rest } = field;
  if (typeof defaultValue !== 'string') return field;
  const value = await scope.evaluate(defaultValue).catch(() => null);
  return value === null ? rest : { ...rest, defaultValue: value };
}

async function history({ parameters, context }: Call): Promise<object[]> {
  const { storage } = context;
  const instance = await readInstance(storage, requiredText(parameters, 'processInstanceId'));
  const closed = await Promise.all(instance.closedTaskIds.map((id) => read(storage, 'closed', id)));
  const isAsked = taskTest(parameters, context);
  const facts = { process: processFacts(instance), candidateUsers: [], candidateGroups: [] };
  const extra = isOn(parameters.includeVariables) && {
    variables: await readVariables(storage, instance.id),
  };
  return closed.flatMap((task) => (task && isAsked({ ...facts, task }) ? [{ ...task, ...extra }] : []));
}
