import type { Parameters } from '../../../automation/commands/command.js';
import { objectParameter, optionalText, requiredText } from '../../../automation/workflow/parameters.js';
import { withoutReserved } from '../../../automation/workflow/reserved-variables.js';
import { OmniError } from '../../../core/errors.js';
import { asText } from '../../../core/json.js';
import type { Incident, Instance } from '../../../core/workflow/commands.js';
import { fromEngineDate } from '../dates.js';
import { variablesToSend } from '../files.js';
import { variablesOfAll } from '../process-variables.js';
import { undefinedIfMissing } from '../refusals.js';
import { batchesOf, path, type Rest } from '../rest.js';
import type { Handlers, Session } from '../session.js';

interface InstanceDto {
  id: string;
  definitionId: string;
  businessKey: string | null;
}

interface IncidentDto {
  id: string;
  processInstanceId: string;
  activityId: string;
  incidentType: string;
  incidentMessage: string | null;
  /** The id of the job or external task that failed. */
  configuration: string;
}

interface ActivityDto {
  activityId: string;
  childActivityInstances?: ActivityDto[];
  childTransitionInstances?: ActivityDto[];
}

const RETRIED_AT = new Map([
  ['failedExternalTask', 'external-task'],
  ['failedJob', 'job'],
]);

/** The engine tells where processes wait only one process at a time. */
const REQUESTS_AT_ONCE = 6;

export const commands: Handlers = {
  'workflow.instances': instances,
  'workflow.incident.retry': retry,
};

async function instances(parameters: Parameters, { rest }: Session): Promise<Instance[]> {
  const processDefinitionKey = optionalText(parameters, 'key');
  const processInstanceId = optionalText(parameters, 'processInstanceId');
  const body = { processDefinitionKey, processInstanceIds: processInstanceId && [processInstanceId] };
  const running = await rest.list<InstanceDto>('process-instance', { body });
  const ids = running.map(({ id }) => id);
  const [starters, times, incidents, places] = await Promise.all([
    variablesOfAll(ids, rest, 'piwf_startedByUsername'),
    startTimes(ids, rest),
    incidentsOf({ processDefinitionKeyIn: processDefinitionKey, processInstanceId }, rest),
    waitingPlaces(ids, rest),
  ]);
  return running
    .map(({ id, definitionId, businessKey }) => ({
      id,
      processDefinitionId: definitionId,
      businessKey,
      startedBy: asText(starters.get(id)?.piwf_startedByUsername),
      started: times.get(id),
      activityIds: places.get(id) ?? [],
      incidents: incidents.get(id) ?? [],
    }))
    .sort((a, b) => (b.started ?? '').localeCompare(a.started ?? ''));
}

async function startTimes(ids: string[], rest: Rest): Promise<Map<string, string>> {
  const times = new Map<string, string>();
  for (const processInstanceIds of batchesOf(ids)) {
    const found = await rest.list<{ id: string; startTime: string }>('history/process-instance', {
      body: { processInstanceIds },
    });
    for (const { id, startTime } of found) times.set(id, fromEngineDate(startTime));
  }
  return times;
}

async function incidentsOf(
  query: Record<string, string | undefined>,
  rest: Rest,
): Promise<Map<string, Incident[]>> {
  const byInstance = new Map<string, Incident[]>();
  for (const dto of await rest.list<IncidentDto>('incident', { query })) {
    const { id, processInstanceId, activityId } = dto;
    const incident = { id, processInstanceId, activityId, message: dto.incidentMessage ?? dto.incidentType };
    byInstance.set(processInstanceId, [...(byInstance.get(processInstanceId) ?? []), incident]);
  }
  return byInstance;
}

async function waitingPlaces(ids: string[], rest: Rest): Promise<Map<string, string[]>> {
  const places = new Map<string, string[]>();
  const queue = ids.values();
  const ask = async (): Promise<void> => {
    for (const id of queue) {
      const tree = await rest
        .get<ActivityDto>(path`process-instance/${id}/activity-instances`)
        .catch(undefinedIfMissing);
      if (tree) places.set(id, childrenOf(tree).flatMap(leavesOf));
    }
  };
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, ask));
  return places;
}

function childrenOf({
  childActivityInstances = [],
  childTransitionInstances = [],
}: ActivityDto): ActivityDto[] {
  return [...childActivityInstances, ...childTransitionInstances];
}

function leavesOf(activity: ActivityDto): string[] {
  const children = childrenOf(activity);
  return children.length ? children.flatMap(leavesOf) : [activity.activityId];
}

async function retry(parameters: Parameters, { rest, fetch }: Session): Promise<null> {
  const id = requiredText(parameters, 'incidentId');
  const incident = await rest.get<IncidentDto>(path`incident/${id}`).catch(undefinedIfMissing);
  if (!incident) {
    throw new OmniError('workflow', `There is no incident "${id}". It may have been retried already.`, {
      status: 404,
    });
  }
  const { incidentType, processInstanceId, configuration } = incident;
  const table = RETRIED_AT.get(incidentType);
  if (!table)
    throw new OmniError('unsupported', `An incident of the type "${incidentType}" cannot be retried.`);
  const modifications = await variablesToSend(
    withoutReserved(await objectParameter(parameters, 'variables')),
    fetch,
  );
  if (Object.keys(modifications).length) {
    await rest.post(path`process-instance/${processInstanceId}/variables`, { modifications });
  }
  await rest.put(table + path`/${configuration}/retries`, { retries: 1 });
  return null;
}
