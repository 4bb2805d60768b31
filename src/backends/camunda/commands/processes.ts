import type { Parameters } from '../../../automation/commands/command.js';
import {
  isOn,
  objectParameter,
  optionalText,
  requiredText,
  wrong,
} from '../../../automation/workflow/parameters.js';
import { startVariables, withoutReserved } from '../../../automation/workflow/reserved-variables.js';
import { OmniError } from '../../../core/errors.js';
import { asText, member, type JsonObject } from '../../../core/json.js';
import type { Definition, DefinitionDto } from '../definitions.js';
import { variablesToSend } from '../files.js';
import { involving } from '../involvement.js';
import { pastVariables, plainVariables } from '../process-variables.js';
import { undefinedIfMissing } from '../refusals.js';
import { path, type Rest } from '../rest.js';
import type { Handlers, Session } from '../session.js';
import { AS_STORED, type TypedValues } from '../variables.js';

export const commands: Handlers = {
  'workflow.start': start,
  'workflow.variables.get': (parameters, { rest }) =>
    variablesOf(requiredText(parameters, 'processInstanceId'), rest),
};

/** Whom the `claim` parameter names. `true` means the signed-in user. */
export function claimant(parameters: Parameters, { user }: Session): string | undefined {
  if (isOn(parameters.claim)) return user?.username;
  return parameters.claim === false || parameters.claim === 'false'
    ? undefined
    : optionalText(parameters, 'claim');
}

export async function variablesOf(id: string, rest: Rest): Promise<JsonObject> {
  const running = await rest
    .get<TypedValues>(path`process-instance/${id}/variables`, AS_STORED)
    .catch(undefinedIfMissing);
  if (running) return plainVariables(running, id);
  await demandInstance(id, rest);
  return pastVariables(id, rest);
}

/** It may have ended. */
export async function demandInstance(id: string, rest: Rest): Promise<void> {
  for (const table of ['process-instance', 'history/process-instance']) {
    if (await rest.get<object>(table + path`/${id}`).catch(undefinedIfMissing)) return;
  }
  throw new OmniError('workflow', `There is no process "${id}".`, { status: 404 });
}

async function start(parameters: Parameters, session: Session): Promise<object> {
  const { rest, definitions, user, fetch } = session;
  const key = requiredText(parameters, 'key');
  const latest = await rest.get<DefinitionDto>(path`process-definition/key/${key}`).catch(undefinedIfMissing);
  if (!latest)
    throw new OmniError('workflow', `No workflow with the key "${key}" is deployed.`, { status: 404 });
  const definition = await definitions.get(latest.id);

  const startedBy = optionalText(parameters, 'workflowStartedBy') ?? user?.username;
  const reserved = startVariables({
    key,
    startedBy,
    propertyPath: definition.propertyPath,
    pipelinePath: asText(member(parameters.caller, 'pipelinePath')),
    modelPath: optionalText(parameters, 'workflowModelPath', 'workflowModelInstanceKey'),
  });
  const given = withoutReserved(await objectParameter(parameters, 'variables'));
  const userId = claimant(parameters, session);
  const { id } = await rest.post<{ id: string }>(path`process-definition/${latest.id}/start`, {
    businessKey: optionalText(parameters, 'businessKey'),
    variables: {
      ...(await variablesToSend({ ...given, ...reserved }, fetch)),
      ...involving(startedBy, userId),
    },
    startInstructions: startingAt(optionalText(parameters, 'event'), definition),
  });
  if (userId) await claimFirstTasks(id, userId, rest);
  return { processInstanceId: id };
}

function startingAt(event: string | undefined, { key, process }: Definition): object[] | undefined {
  if (!event) return undefined;
  const found = process?.flowElements?.find(
    ({ $type, eventDefinitions = [] }) =>
      $type === 'bpmn:StartEvent' &&
      eventDefinitions.some(({ messageRef, signalRef }) => (messageRef ?? signalRef)?.name === event),
  );
  if (!found) throw wrong('event', `must name a start event of "${key}"`);
  return [{ type: 'startBeforeActivity', activityId: found.id }];
}

/** The process runs whatever happens here, so the error says so: a caller who tried again would start a second. */
async function claimFirstTasks(processInstanceId: string, userId: string, rest: Rest): Promise<void> {
  try {
    const [first] = await rest.list<{ id: string }>('task', { body: { processInstanceId }, limit: 1 });
    if (first) await rest.post(path`task/${first.id}/assignee`, { userId });
  } catch (cause) {
    const message = `The process ${processInstanceId} has started, but its task did not go to ${userId}`;
    throw new OmniError('workflow', `${message}: ${(cause as Error).message}`, { cause });
  }
}
