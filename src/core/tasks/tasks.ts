import { readIso } from '../dates/iso.js';
import { OmniError } from '../errors.js';
import { asText, isObject, member, textOf, type JsonObject } from '../json.js';
import type { Task } from '../workflow/commands.js';
import { listIn } from './client.js';

/** A host's own tasks may bring their variables along. */
export interface ListedTask extends Task {
  variables?: JsonObject;
}

/** Only `id` is needed. A task that is listed twice counts once. */
export function readTasks(reply: unknown, place: string): ListedTask[] {
  const tasks = listIn(reply, place, 'tasks').map((task, index) => readTask(task, `${place}#/${index}`));
  return [...new Map(tasks.map((task) => [task.id, task])).values()];
}

export function readTask(source: unknown, place: string): ListedTask {
  const text = (key: string): string => textOf(member(source, key));
  const object = (key: string): JsonObject | undefined => {
    const value = member(source, key);
    return isObject(value) ? value : undefined;
  };
  const time = (key: string): string => {
    const value = member(source, key);
    const date = typeof value === 'number' ? new Date(value) : undefined;
    return date && !Number.isNaN(date.getTime()) ? date.toISOString() : (asText(value) ?? '');
  };
  if (!isObject(source) || !text('id')) throw new OmniError('parse', `${place}: a task needs an "id".`);
  return {
    ...source,
    id: text('id'),
    name: text('name') || null,
    description: text('description') || null,
    assignee: text('assignee') || null,
    created: time('created'),
    due: time('due') || null,
    processInstanceId: text('processInstanceId'),
    processDefinitionId: text('processDefinitionId'),
    taskDefinitionKey: text('taskDefinitionKey'),
    formKey: text('formKey') || null,
    processName: text('processName'),
    labels: object('labels'),
    variables: object('variables'),
  };
}

export function nameOf({ name, taskDefinitionKey, id }: Task): string {
  return name ?? (taskDefinitionKey || id);
}

/** Milliseconds, or `NaN`. A bare date stands for that day here, at `timeOfDay`. */
export function timeOf(text: string | null | undefined, timeOfDay = '00:00:00'): number {
  if (!text) return NaN;
  if (readIso(text, 'date')) return Date.parse(`${text}T${timeOfDay}`);
  // Camunda writes its offset with no colon, which not every browser reads.
  return Date.parse(text.replace(/(T[\d:.]+[+-]\d\d)(\d\d)$/, '$1:$2'));
}

export function dueTime({ due }: Task): number {
  return timeOf(due, '23:59:59');
}

/** The engine's own variables, which a task neither shows nor sets. */
export function isReserved(variable: string): boolean {
  return variable.startsWith('piwf_');
}
