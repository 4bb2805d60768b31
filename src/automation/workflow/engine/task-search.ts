import { isObject, member, textOf, type Json } from '../../../core/json.js';
import { holds } from '../../../core/permissions.js';
import { fold } from '../../../core/text/fold.js';
import type { Task } from '../../../core/workflow/commands.js';
import type { Parameters } from '../../commands/command.js';
import type { Context } from '../../context.js';
import { LABEL_TAG, labelPairs, labelsOf, type LabelPair } from '../labels.js';
import { optionalText } from '../parameters.js';
import { findFilter, visibleFilters } from './filters.js';
import { isAdmin } from './permissions.js';
import { readAll, readMany, type TaskRecord } from './records.js';
import { taskTest, type TaskTest } from './task-query.js';

const SEARCH_ROLE = 'CAN_FTR_workflow_tasksearch';

/** The open tasks that meet a filter, the criteria and the quick search, the newest first. */
export async function findTasks(parameters: Parameters, context: Context): Promise<TaskRecord[]> {
  const isAsked = taskTest(parameters, context);
  const isInFilter = await filterTest(optionalText(parameters, 'filter'), context);
  const found = (await readAll(context.storage, 'task')).filter(
    (record) => isInFilter(record) && isAsked(record),
  );
  found.sort(newestFirst);

  const search = fold(optionalText(parameters, 'search') ?? '');
  const words = search.split(/\s+/).filter(Boolean);
  if (words.length === 0) return found;
  const unsure = found.filter((record) => !matches(record, record.task, words));
  const labelled = await withLabels(unsure, parameters, context);
  const missed = new Set(
    unsure.filter((record, index) => !matches(record, labelled[index] ?? record.task, words)),
  );
  return found.filter((record) => !missed.has(record));
}

/** The tasks with their labels. Variables are read only for those that have any. */
export async function withLabels(
  records: TaskRecord[],
  { labels }: Parameters,
  context: Context,
): Promise<Task[]> {
  const asked = await labelPairs(labels, 'The parameter "labels"');
  const pairsByPath = new Map<string, LabelPair[]>();
  for (const path of new Set(records.map(({ process }) => process.definition.propertyPath))) {
    pairsByPath.set(path, [...(await taggedPairs(path, context)), ...asked]);
  }
  const pairsOf = ({ process }: TaskRecord): LabelPair[] =>
    pairsByPath.get(process.definition.propertyPath) ?? [];
  const labelled = records.filter((record) => pairsOf(record).length > 0);
  const variables = await readMany(
    context.storage,
    'variables',
    labelled.map(({ task }) => task.processInstanceId),
  );
  const found = new Map(
    labelled.map((record, index) => [record, labelsOf(pairsOf(record), variables[index] ?? {})]),
  );
  return records.map((record) =>
    found.has(record) ? { ...record.task, labels: found.get(record) } : record.task,
  );
}

/** A diagram that has been deleted, or a tag that cannot be read, must not take the inbox with it. */
async function taggedPairs(path: string, context: Context): Promise<LabelPair[]> {
  try {
    return await labelPairs(member(await context.run('property.tag.list', { path }), LABEL_TAG), path);
  } catch {
    return [];
  }
}

/** With no filter named, a user finds what any of their filters shows. */
async function filterTest(name: string | undefined, context: Context): Promise<TaskTest> {
  if (name !== undefined) return taskTest((await findFilter(name, context)).query, context);
  if (isAdmin(context.user) || holds(context.user, SEARCH_ROLE)) return () => true;
  const tests = (await visibleFilters(context)).map(({ query }) => taskTest(query, context));
  return (record) => tests.some((test) => test(record));
}

function newestFirst(a: TaskRecord, b: TaskRecord): number {
  if (a.task.created !== b.task.created) return a.task.created < b.task.created ? 1 : -1;
  return b.process.index - a.process.index;
}

/** Ids are hexadecimal, so a short word such as `bad` or `42` would be found inside many. */
function matches({ process }: TaskRecord, task: Task, words: string[]): boolean {
  const { id, processInstanceId, name, description, assignee, processName, labels = {} } = task;
  const text = fold(
    [name, description, assignee, processName, process.businessKey, ...textsIn(labels)].join('\n'),
  );
  const beginsId = (word: string): boolean =>
    word.length >= 6 && (id.startsWith(word) || processInstanceId.startsWith(word));
  return words.every((word) => text.includes(word) || beginsId(word));
}

function textsIn(value: Json | undefined): string[] {
  if (!isObject(value) && !Array.isArray(value)) return [textOf(value)];
  return Object.values<Json | undefined>(value).flatMap(textsIn);
}
