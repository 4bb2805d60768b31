import type { Parameters } from '../../../automation/commands/command.js';
import { formFieldsOf } from '../../../automation/workflow/bpmn/form-fields.js';
import { findFilter, visibleFilters } from '../../../automation/workflow/engine/filters.js';
import { actionsFor, isAdmin } from '../../../automation/workflow/engine/permissions.js';
import { labelPairs, labelsOf, type LabelPair } from '../../../automation/workflow/labels.js';
import { isOn, optionalCount, optionalText, requiredText } from '../../../automation/workflow/parameters.js';
import { copyJson, type JsonObject } from '../../../core/json.js';
import { holds } from '../../../core/permissions.js';
import type { FormField, Task, TaskDetails } from '../../../core/workflow/commands.js';
import { fromEngineDate } from '../dates.js';
import { elementOf } from '../definitions.js';
import { filterContext } from '../filter-storage.js';
import { taggedPairs } from '../labels.js';
import { variablesOfAll } from '../process-variables.js';
import { searchConditions } from '../quick-search.js';
import type { Handlers, Session } from '../session.js';
import { allOf, conditionsOf, NOTHING, type Condition } from '../task-query.js';
import { definitionOf, openTask, taskOf, type TaskDto } from '../tasks.js';
import { demandInstance, variablesOf } from './processes.js';

const SEARCH_ROLE = 'CAN_FTR_workflow_tasksearch';

/** The id settles ties, or a task could be on two pages. */
const NEWEST_FIRST = ['created', 'id'].map((sortBy) => ({ sortBy, sortOrder: 'desc' }));

export const commands: Handlers = {
  'workflow.tasks': tasks,
  'workflow.tasks.open': tasks,
  async 'workflow.tasks.count'(parameters, session) {
    const query = await queryOf(parameters, session);
    return (await session.rest.post<{ count: number }>('task/count', query)).count;
  },
  'workflow.task.get': details,
  'workflow.history.tasks': history,
};

async function tasks(parameters: Parameters, session: Session): Promise<Task[]> {
  const [offset, limit] = [optionalCount(parameters, 'offset'), optionalCount(parameters, 'limit')];
  const body = { ...(await queryOf(parameters, session)), sorting: NEWEST_FIRST };
  const found = await session.rest.list<TaskDto>('task', { body, offset, limit });
  const plain = await Promise.all(found.map(async (dto) => taskOf(dto, await definitionOf(dto, session))));

  const pairsOf = new Map<string, LabelPair[]>();
  for (const id of new Set(plain.map((task) => task.processDefinitionId))) {
    pairsOf.set(id, await pairsFor(id, parameters, session));
  }
  const labelled = plain.filter((task) => pairsOf.get(task.processDefinitionId)?.length);
  const variables = await variablesOfAll(
    labelled.map((task) => task.processInstanceId),
    session.rest,
  );
  return plain.map((task) =>
    withLabels(task, pairsOf.get(task.processDefinitionId), variables.get(task.processInstanceId)),
  );
}

async function queryOf(parameters: Parameters, session: Session): Promise<object> {
  const conditions = await Promise.all([
    filterConditions(optionalText(parameters, 'filter'), session),
    conditionsOf(parameters, session),
    searchConditions(optionalText(parameters, 'search') ?? '', await askedPairs(parameters), session),
  ]);
  return allOf(conditions.flat());
}

/** With no filter named, a user finds what any of their filters shows. */
async function filterConditions(name: string | undefined, session: Session): Promise<Condition[]> {
  const context = filterContext(session);
  if (name !== undefined) return conditionsOf((await findFilter(name, context)).query, session);
  if (isAdmin(session.user) || holds(session.user, SEARCH_ROLE)) return [];
  const filters = await Promise.all(
    (await visibleFilters(context)).map(({ query }) => conditionsOf(query, session)),
  );
  if (filters.some((conditions) => conditions.length === 0)) return [];
  // One query cannot ask for any of several lists of conditions.
  const found = await Promise.all(
    filters.map((conditions) => session.rest.list<TaskDto>('task', { body: allOf(conditions) })),
  );
  const taskIdIn = [...new Set(found.flat().map(({ id }) => id))];
  return [taskIdIn.length ? { taskIdIn } : NOTHING];
}

function askedPairs({ labels }: Parameters): Promise<LabelPair[]> {
  return labelPairs(labels, 'The parameter "labels"');
}

async function pairsFor(
  definitionId: string,
  parameters: Parameters,
  { definitions, fetch }: Session,
): Promise<LabelPair[]> {
  if (!definitionId) return [];
  return [
    ...(await taggedPairs(await definitions.get(definitionId), fetch)),
    ...(await askedPairs(parameters)),
  ];
}

function withLabels(task: Task, pairs: LabelPair[] = [], variables: JsonObject = {}): Task {
  return pairs.length ? { ...task, labels: labelsOf(pairs, variables) } : task;
}

async function details(parameters: Parameters, session: Session): Promise<TaskDetails> {
  const open = await openTask(requiredText(parameters, 'taskId'), session);
  const { task, definition, variables, candidateUsers, candidateGroups } = open;
  const element = definition && elementOf(definition, task.taskDefinitionKey);
  const fields = element ? formFieldsOf(element) : [];
  return {
    ...withLabels(task, await pairsFor(task.processDefinitionId, parameters, session), variables),
    ...{ variables, candidateUsers, candidateGroups },
    formFields: await Promise.all(fields.map((field) => withDefault(field, variables))),
    actions: actionsFor(open, session.user).filter((action) => definition ?? !/cancel|comment/.test(action)),
  };
}

/** A default that cannot be evaluated is no reason to withhold the form. */
async function withDefault(field: FormField, variables: JsonObject): Promise<FormField> {
  const { defaultValue, ...rest } = field;
  if (typeof defaultValue !== 'string' || !/[$#]\{/.test(defaultValue)) return field;
  const { compileJuel } = await import('../../../core/expression/juel/index.js');
  try {
    const value = copyJson(compileJuel(defaultValue).evaluate({ ...variables })) ?? null;
    return value === null ? rest : { ...rest, defaultValue: value };
  } catch {
    return rest;
  }
}

async function history(parameters: Parameters, session: Session): Promise<object[]> {
  const { rest } = session;
  const processInstanceId = requiredText(parameters, 'processInstanceId');
  await demandInstance(processInstanceId, rest);
  const { assignee, dueBefore } = parameters;
  const asked = Object.assign({}, ...(await conditionsOf({ assignee, dueBefore }, session))) as Condition;
  const body = {
    ...{
      processInstanceId,
      finished: true,
      taskId: asked.taskId,
      taskAssignee: asked.assignee,
      taskDueDateBefore: asked.dueBefore,
    },
    sorting: [{ sortBy: 'endTime', sortOrder: 'asc' }],
  };
  const found = await rest.list<TaskDto & { startTime: string; endTime: string; deleteReason: string }>(
    'history/task',
    { body },
  );
  const extra = isOn(parameters.includeVariables) && {
    variables: await variablesOf(processInstanceId, rest),
  };
  return Promise.all(
    found.map(async (dto) => ({
      ...taskOf({ ...dto, created: dto.startTime }, await definitionOf(dto, session)),
      endTime: fromEngineDate(dto.endTime),
      deleteReason: dto.deleteReason,
      ...extra,
    })),
  );
}
