import type { Parameters } from '../../../automation/commands/command.js';
import { parseBpmn, writeBpmn, type Diagram } from '../../../automation/workflow/bpmn/parse.js';
import { optionalText, requiredText, wrong } from '../../../automation/workflow/parameters.js';
import { pathInApp } from '../../../automation/workflow/reserved-variables.js';
import { OmniError } from '../../../core/errors.js';
import { asText, member } from '../../../core/json.js';
import type { DefinitionDto } from '../definitions.js';
import { labelTagOf } from '../labels.js';
import { path, type Rest } from '../rest.js';
import type { Handlers, Session } from '../session.js';
import { adaptToStockEngine, keepHistory } from '../stock-bpmn.js';

/** An engine with no default of its own refuses a process that does not say how long its history is kept. */
const HISTORY_DEMANDED = /ENGINE-12018|History Time To Live/;
const HISTORY_DAYS = 180;

export const commands: Handlers = {
  'workflow.definition.deploy': deploy,
  'workflow.deploy': deploy,
  async 'workflow.definition.xml'(parameters, { definitions }) {
    const { xml } = await definitions.get(requiredText(parameters, 'processDefinitionId'));
    return { xml };
  },
};

async function deploy(parameters: Parameters, { rest, fetch }: Session): Promise<object> {
  const propertyPath = pathOf(parameters);
  const xml = await fetch(`$uri:property:${propertyPath}`, { as: 'text' });
  if (typeof xml !== 'string') throw wrong('propertyPath', `names ${propertyPath}, which is not text`);
  const diagram = await parseBpmn(xml, propertyPath);
  try {
    adaptToStockEngine(diagram, propertyPath, await labelTagOf(propertyPath, fetch));
    const { id, key, version } = await send(diagram, propertyPath, rest).catch((thrown: unknown) => {
      if (!(thrown instanceof OmniError && HISTORY_DEMANDED.test(thrown.message))) throw thrown;
      keepHistory(diagram, HISTORY_DAYS);
      return send(diagram, propertyPath, rest);
    });
    return { id, key, version };
  } catch (thrown) {
    if (!(thrown instanceof OmniError) || thrown.code !== 'workflow') throw thrown;
    throw new OmniError('workflow', `${propertyPath}: ${thrown.message}`, {
      status: 400,
      body: thrown.body,
      cause: thrown,
    });
  }
}

function pathOf(parameters: Parameters): string {
  const app = optionalText(parameters, 'appId');
  const appPath = app ? `global/app/${app}` : asText(member(parameters.caller, 'appPath'));
  const name = optionalText(parameters, 'name');
  const given = optionalText(parameters, 'propertyPath') ?? (name && appPath && `workflow/${name}`);
  if (!given) throw wrong('propertyPath', 'is missing. Give it, or "name" and "appId"');
  return appPath ? pathInApp(given, appPath) : given.replace(/^\$?uri:property:/, '');
}

/** Resolves to the first process. A diagram that has not changed keeps its version. */
async function send(diagram: Diagram, name: string, rest: Rest): Promise<DefinitionDto> {
  const data = { fileName: 'diagram.bpmn', content: new Blob([await writeBpmn(diagram)]) };
  const create = async (unlessSame: boolean): Promise<string> => {
    const parts = { 'deployment-name': name, 'enable-duplicate-filtering': String(unlessSame), data };
    return (await rest.upload<{ id: string }>('deployment/create', parts)).id;
  };
  const latest = (): Promise<DefinitionDto> =>
    rest.get(path`process-definition/key/${diagram.processes[0].id ?? ''}`);
  const deploymentId = await create(true);
  const definition = await latest();
  if (definition.deploymentId === deploymentId) return definition;
  // The same diagram was deployed before, but another with its key has been since.
  await create(false);
  return latest();
}
