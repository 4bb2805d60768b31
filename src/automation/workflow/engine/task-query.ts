import { fold } from '../../../core/text/fold.js';
import type { User } from '../../../core/user.js';
import type { TaskQuery } from '../../../core/workflow/commands.js';
import { CURRENT_GROUPS, CURRENT_USER } from '../../../core/workflow/default-filters.js';
import type { Parameters } from '../../commands/command.js';
import type { Context } from '../../context.js';
import { isOn, namesIn, requiredText, wrong } from '../parameters.js';
import { readInstant } from './instants.js';
import { isNamedCandidate } from './permissions.js';
import type { TaskRecord } from './records.js';

export type TaskTest = (record: TaskRecord) => boolean;
type Criterion = (query: Parameters, name: string, context: Context) => TaskTest;

const CRITERIA: Readonly<Record<keyof TaskQuery, Criterion>> = {
  assignee: byUser(({ task }, { username }) => task.assignee === username),
  unassigned: (query, name) => (isOn(query[name]) ? ({ task }) => !task.assignee : () => true),
  candidateUser: byUser(isNamedCandidate),
  candidateGroups(query, name, { user }) {
    const groups = namesIn(query[name]).flatMap((group) =>
      group === CURRENT_GROUPS ? (user?.groups ?? []) : group,
    );
    return ({ candidateGroups }) => candidateGroups.some((group) => groups.includes(group));
  },
  involvedUser: byUser(
    ({ process, candidateUsers }, { username }) =>
      process.involvedUsers.includes(username) || candidateUsers.includes(username),
  ),
  startedBy: byUser(({ process }, { username }) => process.startedBy === username),
  nameLike(query, name) {
    const pieces = fold(requiredText(query, name)).split('%');
    return ({ task }) => holdsInOrder(fold(task.name ?? ''), pieces);
  },
  processDefinitionKey: byText(({ process }) => process.definition.key),
  processInstanceId: byText(({ task }) => task.processInstanceId),
  processInstanceBusinessKey: byText(({ process }) => process.businessKey),
  createdAfter: byTime('created', 1),
  createdBefore: byTime('created', -1),
  dueAfter: byTime('due', 1),
  dueBefore: byTime('due', -1),
};

export const CRITERIA_NAMES = Object.keys(CRITERIA);

/** Whether a task meets all the criteria among the keys of `query`. A blank one asks nothing. */
export function taskTest(query: object, context: Context): TaskTest {
  const given: Parameters = { ...query };
  const tests = Object.entries(CRITERIA)
    .filter(([name]) => !isBlank(given[name]))
    .map(([name, criterion]) => criterion(given, name, context));
  return (record) => tests.every((test) => test(record));
}

function userNamed(username: string, { user, options }: Context): User | undefined {
  return user?.username === username ? user : options.users?.find((known) => known.username === username);
}

function isBlank(value: unknown): boolean {
  return (value ?? '') === '' || (Array.isArray(value) && value.length === 0);
}

function byUser(test: (record: TaskRecord, user: User) => boolean): Criterion {
  return (query, name, context) => {
    const username = requiredText(query, name);
    const user = username === CURRENT_USER ? context.user : (userNamed(username, context) ?? { username });
    return (record) => user !== undefined && test(record, user);
  };
}

function byText(valueOf: (record: TaskRecord) => string | undefined): Criterion {
  return (query, name) => {
    const text = requiredText(query, name);
    return (record) => valueOf(record) === text;
  };
}

function byTime(field: 'created' | 'due', side: 1 | -1): Criterion {
  return (query, name) => {
    const limit = query[name] === '${now()}' ? Date.now() : readInstant(query[name]);
    if (limit === undefined) throw wrong(name, 'must be an ISO date or date-time');
    return ({ task }) => Math.sign(Date.parse(task[field] ?? '') - limit) === side;
  };
}

function holdsInOrder(text: string, pieces: string[]): boolean {
  let from = 0;
  return pieces.every((piece) => {
    const found = text.indexOf(piece, from);
    from = found + piece.length;
    return found >= 0;
  });
}
