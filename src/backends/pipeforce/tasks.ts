import { OmniError } from '../../core/errors.js';
import { asNumber, isObject, member, textOf, type JsonObject } from '../../core/json.js';
import { fold } from '../../core/text/fold.js';
import type { Task } from '../../core/workflow/commands.js';
import { CURRENT_USER, DEFAULT_FILTERS } from '../../core/workflow/default-filters.js';
import type { Call, Hub, Parameters } from './hub.js';
import { signedInUser } from './identity.js';
import { listOf } from './replies.js';

/** The hub neither takes these nor says enough of a task to check them here. */
const UNANSWERABLE = ['candidateUser', 'candidateGroups', 'involvedUser', 'startedBy'];

export const FILTERS = DEFAULT_FILTERS.filter(({ query }) => !UNANSWERABLE.some((key) => key in query));

const time = (text: string | null | undefined): number => Date.parse(text ?? '');

/** What the hub cannot be asked, and the tasks themselves show. */
const CHECKS: Readonly<Record<string, (task: Task, wanted: string) => boolean>> = {
  unassigned: (task, wanted) => wanted !== 'true' || !task.assignee,
  nameLike: (task, wanted) => fold(task.name ?? '').includes(fold(wanted.replaceAll('%', ''))),
  processDefinitionKey: (task, wanted) => task.processDefinitionId.startsWith(`${wanted}:`),
  createdAfter: (task, wanted) => time(task.created) > time(wanted),
  createdBefore: (task, wanted) => time(task.created) < time(wanted),
  dueAfter: (task, wanted) => time(task.due) > time(wanted),
  dueBefore: (task, wanted) => time(task.due) < time(wanted),
  search(task, wanted) {
    const text = fold([task.name, task.description, task.assignee].join('\n'));
    return fold(wanted)
      .split(/\s+/)
      .every((word) => text.includes(word));
  },
};

/** All the tasks that match, the newest first. */
export async function findTasks(hub: Hub, search: Parameters, call: Call): Promise<Task[]> {
  const { uri } = call;
  const given = Object.entries(search).filter(([, value]) => value != null && value !== '');
  const own: Parameters = Object.fromEntries(given);
  const filter = DEFAULT_FILTERS.find(({ name }) => name === own.filter);
  if (own.filter && !filter) {
    throw new OmniError('unsupported', `A hub has no task filter ${JSON.stringify(own.filter)}.`, { uri });
  }
  const query: Parameters = { ...filter?.query, ...own };
  const beyond = UNANSWERABLE.find((key) => key in query);
  if (beyond) throw new OmniError('unsupported', `A hub cannot find tasks by "${beyond}".`, { uri });

  const needsUser = [filter?.query.assignee, own.assignee].some(isCurrentUser);
  const me = needsUser ? (await signedInUser(hub, call))?.username : undefined;
  if (needsUser && !me) return [];
  const assignee = isCurrentUser(query.assignee) ? me : query.assignee;
  if (filter?.query.assignee && assignee !== me) return [];

  const { processInstanceId, processInstanceBusinessKey } = query;
  const reply = await hub.ask(
    'workflow.tasks',
    { assignee, processInstanceId, processInstanceBusinessKey },
    call,
  );
  const checks = Object.entries(CHECKS).filter(([key]) => key in query);
  return listOf(reply, uri)
    .filter(isObject)
    .map(readTask)
    .filter((task) => checks.every(([key, holds]) => holds(task, textOf(query[key] as string))))
    .sort((a, b) => time(b.created) - time(a.created));
}

/** One page of them, with the variables that `labels` names. */
export async function listTasks(hub: Hub, search: Parameters, call: Call): Promise<Task[]> {
  const offset = asNumber(search.offset) ?? 0;
  const page = (await findTasks(hub, search, call)).slice(
    offset,
    offset + (asNumber(search.limit) ?? Infinity),
  );
  const labels = Object.entries(isObject(search.labels) ? search.labels : {});
  if (!labels.length) return page;
  return Promise.all(
    page.map(async (task) => {
      const variables = await variablesOf(hub, task.processInstanceId, call);
      const values = labels.map(([label, name]) => [label, member(variables, textOf(name))] as const);
      return { ...task, labels: Object.fromEntries(values.filter(([, value]) => value !== undefined)) };
    }),
  );
}

export async function variablesOf(hub: Hub, processInstanceId: unknown, call: Call): Promise<JsonObject> {
  const reply = await hub.ask('workflow.variables.get', { processInstanceId, parseJsonString: true }, call);
  return listOf(reply, call.uri).find(isObject) ?? {};
}

function isCurrentUser(value: unknown): boolean {
  return JSON.stringify(value) === JSON.stringify(CURRENT_USER);
}

/** Camunda writes an offset without its colon, which not every browser reads. */
function readTask(task: JsonObject): Task {
  const iso = (key: string): string | null =>
    textOf(task[key]).replace(/(T.*[+-]\d\d)(\d\d)$/, '$1:$2') || null;
  const processDefinitionId = textOf(task.processDefinitionId);
  const times = { created: iso('created') ?? '', due: iso('due'), followUp: iso('followUp') };
  return { ...(task as unknown as Task), processDefinitionId, ...times };
}
