import type { JsonObject } from '../../core/json.js';

const PREFIX = 'piwf_';

export interface StartFacts {
  /** Where the diagram is stored, which tells its app. */
  propertyPath?: string;
  /** Without a path, the app is what stands before the first `_` of the key. */
  key: string;
  processInstanceId?: string;
  index?: number;
  startedBy?: string;
  pipelinePath?: string;
  modelPath?: string;
}

/** The `piwf_` variables of a new process. One that is not known is `null`, so that an expression can ask for it. */
export function startVariables(facts: StartFacts): JsonObject {
  const { appName, appPath } = appOf(facts);
  return {
    piwf_appName: appName,
    piwf_appPath: appPath,
    piwf_index: facts.index ?? null,
    piwf_namespace: 'local',
    piwf_processInstanceId: facts.processInstanceId ?? null,
    piwf_workflowModelInstanceId: facts.modelPath?.split('/').findLast(Boolean) ?? null,
    piwf_workflowModelPath: facts.modelPath ?? null,
    piwf_startedByPipeline: facts.pipelinePath ?? null,
    piwf_startedByUsername: facts.startedBy ?? null,
  };
}

export function appOf({ propertyPath = '', key }: Pick<StartFacts, 'propertyPath' | 'key'>): {
  appName: string;
  appPath: string;
} {
  const appName = /(?:^|\/)global\/app\/([^/]+)\//.exec(propertyPath)?.[1] ?? key.replace(/_.*/s, '');
  return { appName, appPath: `global/app/${appName}` };
}

/** A property path that may be relative to an app, or written as a URI. */
export function pathInApp(reference: string, appPath: string): string {
  const path = reference.replace(/^\$?uri:(property|pipeline):/, '');
  return /^\/?(global|pipeforce)\//.test(path) ? path : `${appPath}/${path.replace(/^\//, '')}`;
}

export function isReserved(name: string): boolean {
  return name.startsWith(PREFIX);
}

export function withoutReserved<Value>(variables: Readonly<Record<string, Value>>): Record<string, Value> {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !isReserved(name)));
}

export function onlyReserved(variables: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => isReserved(name)));
}
