import { readJson } from '../../core/exact-number.js';
import { asText, isObject, type JsonObject } from '../../core/json.js';
import type { Parameters } from '../commands/command.js';
import type { Context } from '../context.js';
import { runPipeline } from '../pipeline/run.js';
import { runStored } from '../pipeline/stored.js';
import type { PipelineLink } from './bpmn/pipeline-link.js';
import { appOf, onlyReserved, pathInApp, withoutReserved } from './reserved-variables.js';

/** Runs a service task's pipeline on the process's variables, and resolves to the variables that it sets. */
export async function runServicePipeline(
  link: PipelineLink,
  variables: JsonObject,
  context: Context,
): Promise<Parameters> {
  const appPath = asText(variables.piwf_appPath) ?? appOf({ key: link.processKey }).appPath;
  const start = {
    vars: withoutReserved(variables),
    request: { params: {}, headers: onlyReserved(variables) },
  };
  const body = link.source
    ? await runPipeline(link.source, start, context.with({ appPath, pipelinePath: undefined }))
    : await runStored(await pathOf(link, appPath, context), start, context);
  return withoutReserved(variablesIn(body));
}

async function pathOf(link: PipelineLink, appPath: string, context: Context): Promise<string> {
  const { path, processKey, activityId } = link;
  if (path) return pathInApp(path.includes('/') ? path : `pipeline/${path}`, appPath);
  const byProcess = `global/app/${processKey}/pipeline/${activityId}`;
  const exists = await context.run('property.exists', { path: byProcess });
  return exists ? byProcess : `${appPath}/pipeline/${activityId}`;
}

/** Only a JSON object, or its text, sets variables. */
function variablesIn(body: unknown): Parameters {
  if (typeof body !== 'string') return isObject(body) && !(body instanceof Blob) ? body : {};
  try {
    return /^\s*\{/.test(body) ? (readJson(body) as JsonObject) : {};
  } catch {
    return {};
  }
}
