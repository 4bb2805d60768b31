import type { TaskRecord } from '../../automation/workflow/engine/records.js';
import { OmniError } from '../../core/errors.js';
import { asText, type JsonObject } from '../../core/json.js';
import type { Task } from '../../core/workflow/commands.js';
import { fromEngineDate } from './dates.js';
import type { Definition } from './definitions.js';
import { plainVariables } from './process-variables.js';
import { isMissing } from './refusals.js';
import { path } from './rest.js';
import type { Session } from './session.js';
import { AS_STORED, type TypedValues } from './variables.js';

/** A task that was made outside any process has no ids of one. */
export interface TaskDto extends Omit<
  Task,
  'processInstanceId' | 'processDefinitionId' | 'taskDefinitionKey'
> {
  processInstanceId: string | null;
  processDefinitionId: string | null;
  taskDefinitionKey: string | null;
}

interface IdentityLink {
  type: string;
  userId: string | null;
  groupId: string | null;
}

/** An open task with all that decides who may do what to it. */
export interface OpenTask extends TaskRecord {
  definition?: Definition;
  typed: TypedValues;
  variables: JsonObject;
}

export function taskOf(dto: TaskDto, definition?: Definition): Task {
  const { id, name, description, assignee, owner, created, due, followUp, priority, formKey } = dto;
  return {
    ...{ id, name, description, assignee, owner, priority, formKey },
    created: fromEngineDate(created),
    due: due && fromEngineDate(due),
    followUp: followUp && fromEngineDate(followUp),
    processInstanceId: dto.processInstanceId ?? '',
    processDefinitionId: dto.processDefinitionId ?? '',
    taskDefinitionKey: dto.taskDefinitionKey ?? '',
    ...(definition?.name && { processName: definition.name }),
  };
}

export async function definitionOf(
  { processDefinitionId }: TaskDto,
  { definitions }: Session,
): Promise<Definition | undefined> {
  return processDefinitionId ? definitions.get(processDefinitionId) : undefined;
}

export async function openTask(id: string, session: Session): Promise<OpenTask> {
  const { rest } = session;
  const [dto, links, typed] = await Promise.all([
    rest.get<TaskDto>(path`task/${id}`),
    rest.get<IdentityLink[]>(path`task/${id}/identity-links`),
    rest.get<TypedValues>(path`task/${id}/variables`, AS_STORED),
  ]).catch(async (thrown: unknown) => {
    // Each of the three has its own way to fail for a task that is gone, and some are crashes.
    await rest
      .get(path`task/${id}`)
      .catch((cause: unknown) => Promise.reject(isMissing(cause) ? gone(id, cause) : (thrown as Error)));
    throw thrown;
  });
  const definition = await definitionOf(dto, session);
  const task = taskOf(dto, definition);
  const variables = plainVariables(typed, task.processInstanceId || id);
  const candidates = links.filter(({ type }) => type === 'candidate');
  return {
    ...{ task, definition, typed, variables },
    candidateUsers: candidates.flatMap(({ userId }) => userId ?? []).sort(),
    candidateGroups: candidates.flatMap(({ groupId }) => groupId ?? []).sort(),
    process: {
      startedBy: asText(variables.piwf_startedByUsername),
      definition: {
        id: task.processDefinitionId,
        key: definition?.key ?? '',
        version: definition?.version ?? 0,
        propertyPath: definition?.propertyPath ?? '',
      },
      index: 0,
      involvedUsers: [],
    },
  };
}

export function gone(id: string, cause: unknown): OmniError {
  const message = `The task "${id}" is no longer open. It has been completed or cancelled.`;
  return new OmniError('workflow', message, { status: 404, cause });
}
