import { toOmniError } from '../errors.js';
import { asText, isList, isObject, member, textOf } from '../json.js';
import type { Comment, FormField, TaskAction, TaskDetails } from '../workflow/commands.js';
import { commandUri, listIn, namesIn, type CommandName, type WorkflowClient } from './client.js';
import type { TaskSource } from './task-source.js';
import { readTask, type ListedTask } from './tasks.js';

export interface Lookup {
  readonly client: WorkflowClient;
  readonly source: TaskSource;
  readonly username?: string;
  readonly signal: AbortSignal;
}

export const COMMAND_OF = {
  claim: 'workflow.task.claim',
  unclaim: 'workflow.task.unclaim',
  assign: 'workflow.task.assign',
  complete: 'workflow.task.complete',
  cancel: 'workflow.task.cancel',
  comment: 'workflow.comment.add',
} as const satisfies Record<TaskAction, CommandName>;

/** Resolves to `undefined` for a task that is no longer open. */
export async function loadDetails(taskId: string, lookup: Lookup): Promise<TaskDetails | undefined> {
  const { client, source, signal } = lookup;
  try {
    const reply = await client.ask('workflow.task.get', { taskId }, signal);
    if (reply) return completed(readTask(reply, commandUri('workflow.task.get')), lookup);
  } catch (thrown) {
    const { status, code } = toOmniError(thrown);
    if (status === 404 && source.isPaged) return undefined;
    // Where all tasks are at hand they decide: the backend may know neither this command nor a host's own task.
    if (status !== 404 && !(source.input && code === 'unknown')) throw thrown;
  }
  const task = await source.find(taskId, signal);
  return task && completed({ ...task, variables: await variablesOf(task, lookup) }, lookup);
}

async function variablesOf(task: ListedTask, { client, signal }: Lookup): Promise<ListedTask['variables']> {
  const { variables, processInstanceId } = task;
  if (variables ?? !processInstanceId) return variables;
  const reply = await client.ask('workflow.variables.get', { processInstanceId }, signal);
  return isObject(reply) ? reply : undefined;
}

function completed(task: ListedTask, lookup: Lookup): TaskDetails {
  const fields = member(task, 'formFields');
  const actions = member(task, 'actions');
  const isField = (field: unknown): boolean => Boolean(asText(member(field, 'id')));
  return {
    ...task,
    variables: task.variables ?? {},
    formFields: isList(fields) ? (fields.filter(isField) as unknown as FormField[]) : [],
    candidateUsers: namesIn(member(task, 'candidateUsers')),
    candidateGroups: namesIn(member(task, 'candidateGroups')),
    actions: isList(actions) ? (namesIn(actions) as TaskAction[]) : usualActions(task, lookup),
  };
}

/** For a backend that does not tell. Where nobody is signed in, only the backend can say whose a task is. */
function usualActions({ assignee }: ListedTask, { username, client }: Lookup): TaskAction[] {
  if (!username || assignee === username) return ['complete'];
  if (assignee) return [];
  return client.offers('workflow.task.claim') ? ['claim'] : ['complete'];
}

/** The oldest first, or `undefined` if the backend keeps no comments. */
export async function loadComments(
  { processInstanceId }: TaskDetails,
  { client, signal }: Lookup,
): Promise<Comment[] | undefined> {
  if (!processInstanceId) return undefined;
  const reply = await client.ask('workflow.comment.list', { processInstanceId }, signal);
  if (reply === undefined) return undefined;
  return listIn(reply, commandUri('workflow.comment.list'), 'comments').map((comment) => {
    const text = (key: string): string => textOf(member(comment, key));
    const files = member(comment, 'attachments');
    const attachments = isList(files) ? files.filter(isObject) : [];
    return {
      id: text('id'),
      author: text('author'),
      time: text('time'),
      message: text('message'),
      attachments,
    };
  });
}
