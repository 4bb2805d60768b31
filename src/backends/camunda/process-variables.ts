import type { JsonObject } from '../../core/json.js';
import { batchesOf, type Rest } from './rest.js';
import { AS_STORED, fromTypedValues, type TypedValue, type TypedValues } from './variables.js';

interface VariableDto extends TypedValue {
  name: string;
  processInstanceId: string;
  /** The process's own id, unless the variable is local to one element. */
  activityInstanceId: string | null;
}

/** The variables of running processes, by their ids. With a `variableName`, only that one. */
export async function variablesOfAll(
  ids: readonly string[],
  rest: Rest,
  variableName?: string,
): Promise<Map<string, JsonObject>> {
  const rows = new Map<string, VariableDto[]>(ids.map((id) => [id, []]));
  for (const batch of batchesOf([...rows.keys()])) {
    const body = { processInstanceIdIn: batch, variableScopeIdIn: batch, variableName };
    for (const row of await rest.list<VariableDto>('variable-instance', { query: AS_STORED, body })) {
      rows.get(row.processInstanceId)?.push(row);
    }
  }
  return new Map([...rows].map(([id, own]) => [id, plainVariables(byName(own), id)]));
}

/** The last values of a process that has ended. */
export async function pastVariables(processInstanceId: string, rest: Rest): Promise<JsonObject> {
  const query = { ...AS_STORED, processInstanceId };
  const rows = await rest.list<VariableDto>('history/variable-instance', { query });
  const own = rows.filter(({ activityInstanceId }) => activityInstanceId === processInstanceId);
  return plainVariables(byName(own), processInstanceId);
}

export function plainVariables(values: TypedValues, processInstanceId: string): JsonObject {
  const variables = fromTypedValues(values, processInstanceId);
  // A diagram that was deployed in another way does not set it.
  return variables.piwf_processInstanceId === null
    ? { ...variables, piwf_processInstanceId: processInstanceId }
    : variables;
}

function byName(rows: VariableDto[]): TypedValues {
  return Object.fromEntries(rows.map((row) => [row.name, row]));
}
