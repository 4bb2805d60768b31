import { asNumber, isList, isNumber, textOf, type Json } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import { namesIn } from '../parameters.js';
import { readDeadline } from './instants.js';
import type { TaskSettings } from './model.js';
import type { InstanceRecord, TaskRecord } from './records.js';
import type { Scope } from './scope.js';

const USUAL_PRIORITY = 50;

export function processFacts(instance: InstanceRecord): TaskRecord['process'] {
  const { index, definition, businessKey, startedBy, involvedUsers } = instance;
  return { index, definition, businessKey, startedBy, involvedUsers };
}

export async function newTask(
  settings: TaskSettings,
  scope: Scope,
  instance: InstanceRecord,
): Promise<TaskRecord> {
  const now = new Date();
  const read = async <Value>(
    name: keyof TaskSettings,
    wanted: string,
    convert: (value: Json) => Value | undefined,
  ): Promise<Value | null> => {
    const source = settings[name] ?? '';
    const value = await scope.evaluate(source);
    if (value === null || value === '') return null;
    const converted = convert(value);
    if (converted === undefined) throw scope.unfit(source, value, wanted);
    return converted;
  };
  const date = (name: keyof TaskSettings): Promise<string | null> =>
    read(name, 'an ISO date or duration', (value) => {
      const instant = readDeadline(value, now);
      return instant === undefined ? undefined : new Date(instant).toISOString();
    });
  const names = async (name: keyof TaskSettings): Promise<string[]> =>
    (await read(name, 'a list of names', (value) => (areNames(value) ? namesIn(value) : undefined))) ?? [];

  const assignee = await read('assignee', 'a username', (value) =>
    isName(value) ? textOf(value).trim() : undefined,
  );
  scope.assignee = assignee ?? instance.claim ?? null;
  const { definition } = instance;
  return {
    task: {
      id: newUuid(),
      name: await read('name', 'text', textOf),
      description: await read('description', 'text', textOf),
      assignee: scope.assignee,
      owner: null,
      created: now.toISOString(),
      due: await date('dueDate'),
      followUp: await date('followUpDate'),
      priority: (await read('priority', 'a number', asNumber)) ?? USUAL_PRIORITY,
      processInstanceId: instance.id,
      processDefinitionId: definition.id,
      taskDefinitionKey: scope.element.id,
      formKey: await read('formKey', 'text', textOf),
      processName: definition.name ?? definition.key,
    },
    candidateUsers: await names('candidateUsers'),
    candidateGroups: await names('candidateGroups'),
    process: processFacts(instance),
  };
}

function isName(value: Json): boolean {
  return typeof value === 'string' || isNumber(value);
}

function areNames(value: Json): boolean {
  return isList(value) ? value.every(isName) : isName(value);
}
