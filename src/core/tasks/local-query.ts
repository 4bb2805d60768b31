import { member, textOf, type Json, type JsonObject } from '../json.js';
import { fold } from '../text/fold.js';
import type { TaskQuery } from '../workflow/commands.js';
import { CURRENT_USER } from '../workflow/default-filters.js';
import { dueTime, nameOf, timeOf, type ListedTask } from './tasks.js';

type Test = (task: ListedTask, wanted: string) => boolean;

/** What can be told from a task alone, for a backend that sends all its tasks whatever it is asked. */
const TESTS = new Map<string, Test>([
  ['assignee', (task, wanted) => task.assignee === wanted],
  ['unassigned', (task, wanted) => wanted !== 'true' || !task.assignee],
  ['nameLike', (task, wanted) => wanted.split('%').every((part) => fold(nameOf(task)).includes(fold(part)))],
  ['processInstanceId', (task, wanted) => task.processInstanceId === wanted],
  ['processDefinitionKey', (task, wanted) => task.processDefinitionId.split(':')[0] === wanted],
  ['createdAfter', (task, wanted) => timeOf(task.created) > timeOf(wanted)],
  ['createdBefore', (task, wanted) => timeOf(task.created) < timeOf(wanted)],
  ['dueAfter', (task, wanted) => dueTime(task) > timeOf(wanted)],
  ['dueBefore', (task, wanted) => dueTime(task) < timeOf(wanted)],
]);

const searchTexts = new WeakMap<ListedTask, string>();

export function isLocalCriterion(key: string): boolean {
  return TESTS.has(key);
}

export function isLocalQuery(query: TaskQuery, username: string | undefined): boolean {
  return Object.entries(query).every(
    ([key, value]) => TESTS.has(key) && (username ?? value !== CURRENT_USER),
  );
}

/** Each word of `search` must occur on the card. What only a backend can tell is left to it. */
export function matching(
  tasks: readonly ListedTask[],
  { query, search, username }: { query: TaskQuery; search: string; username?: string },
): ListedTask[] {
  const tests = Object.entries(query as JsonObject).flatMap(([key, value]) => {
    const test = TESTS.get(key);
    const wanted = textOf(value === CURRENT_USER ? username : value);
    return test && wanted ? (task: ListedTask): boolean => test(task, wanted) : [];
  });
  const words = fold(search).split(/\s+/).filter(Boolean);
  return tasks.filter(
    (task) => tests.every((test) => test(task)) && words.every((word) => searchText(task).includes(word)),
  );
}

export function withLabels(task: ListedTask, labels: Record<string, string>, variables: unknown): ListedTask {
  const values = Object.entries(labels).map(([label, name]): [string, Json | undefined] => [
    label,
    member(variables, name) ?? member(task.labels, label),
  ]);
  return { ...task, labels: { ...task.labels, ...Object.fromEntries(values) } };
}

function searchText(task: ListedTask): string {
  let text = searchTexts.get(task);
  if (text === undefined) {
    const { id, description, assignee, processName, labels = {} } = task;
    const shown = [nameOf(task), id, description, assignee, processName, ...Object.values(labels)];
    searchTexts.set(task, (text = fold(shown.map(textOf).join('\n'))));
  }
  return text;
}
