import type { Parameters } from '../../automation/commands/command.js';
import { readInstant } from '../../automation/workflow/engine/instants.js';
import { isOn, namesIn, requiredText, wrong } from '../../automation/workflow/parameters.js';
import type { TaskQuery } from '../../core/workflow/commands.js';
import { CURRENT_GROUPS, CURRENT_USER } from '../../core/workflow/default-filters.js';
import { toEngineDate } from './dates.js';
import { involvementName } from './involvement.js';
import type { Session } from './session.js';

/** Keys of the engine's task query, any one of which must hold. */
export type Condition = Readonly<Record<string, unknown>>;

type Criterion = (query: Parameters, name: string, session: Session) => Condition | Promise<Condition>;

/** The engine refuses an empty list of groups, and would take a missing user to mean anyone. */
export const NOTHING: Condition = { taskId: 'omni:none' };

const CRITERIA: Readonly<Record<keyof TaskQuery, Criterion>> = {
  assignee: byUser((assignee) => ({ assignee })),
  unassigned: (query, name) => (isOn(query[name]) ? { unassigned: true } : {}),
  candidateUser: byUser(async (candidateUser, session) => {
    const known = [session.user, ...(await session.users())].find((user) => user?.username === candidateUser);
    return {
      candidateUser,
      ...(known?.groups?.length && { candidateGroups: known.groups }),
      includeAssignedTasks: true,
    };
  }),
  candidateGroups(query, name, { user }) {
    const groups = namesIn(query[name]).flatMap((group) =>
      group === CURRENT_GROUPS ? (user?.groups ?? []) : group,
    );
    return groups.length ? { candidateGroups: groups, includeAssignedTasks: true } : NOTHING;
  },
  involvedUser: byUser((involvedUser) => ({
    involvedUser,
    ...variableIs(involvementName(involvedUser), true),
  })),
  startedBy: byUser((username) => variableIs('piwf_startedByUsername', username)),
  nameLike: (query, name) => ({
    nameLike: `%${requiredText(query, name).split('%').map(literally).join('%')}%`,
  }),
  processDefinitionKey: byText,
  processInstanceId: byText,
  processInstanceBusinessKey: byText,
  createdAfter: byTime,
  createdBefore: byTime,
  dueAfter: byTime,
  dueBefore: byTime,
};

/** One condition for each criterion among the keys of `query`. A blank one asks nothing. */
export async function conditionsOf(query: object, session: Session): Promise<Condition[]> {
  const given: Parameters = { ...query };
  const asked = Object.entries(CRITERIA).filter(([name]) => !isBlank(given[name]));
  const conditions = await Promise.all(
    asked.map(async ([name, criterion]) => criterion(given, name, session)),
  );
  return conditions.filter((condition) => Object.keys(condition).length > 0);
}

/** The engine's query for the tasks that meet all conditions. It joins fewer tables for those outside `orQueries`. */
export function allOf(conditions: readonly Condition[]): object {
  const plain: Record<string, unknown> = {};
  const orQueries: Condition[] = [];
  for (const condition of conditions) {
    const [key = '', ...others] = Object.keys(condition);
    if (others.length || key in plain) orQueries.push(condition);
    else Object.assign(plain, condition);
  }
  return { ...plain, active: true, ...(orQueries.length > 0 && { orQueries }) };
}

/** Text for a `LIKE`, in which it matches only itself. */
export function literally(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

function isBlank(value: unknown): boolean {
  return (value ?? '') === '' || (Array.isArray(value) && value.length === 0);
}

function variableIs(name: string, value: unknown): Condition {
  return { processVariables: [{ name, operator: 'eq', value }] };
}

function byUser(
  condition: (username: string, session: Session) => Condition | Promise<Condition>,
): Criterion {
  return (query, name, session) => {
    const given = requiredText(query, name);
    const username = given === CURRENT_USER ? session.user?.username : given;
    return username ? condition(username, session) : NOTHING;
  };
}

function byText(query: Parameters, name: string): Condition {
  return { [name]: requiredText(query, name) };
}

function byTime(query: Parameters, name: string): Condition {
  const time = query[name] === '${now()}' ? Date.now() : readInstant(query[name]);
  if (time === undefined) throw wrong(name, 'must be an ISO date or date-time');
  return { [name]: toEngineDate(new Date(time)) };
}
