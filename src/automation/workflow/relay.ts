import type { Fetcher } from '../../core/uri/fetcher.js';
import type { Command } from '../commands/command.js';

/** Where the files of workflows are, whichever engine holds them. */
export const WORKFLOW_FILES = '$uri:property:global/workflow/files/';

const DEFAULT_PARAMETERS: readonly [names: RegExp, parameter: string][] = [
  [/\.deploy$/, 'propertyPath'],
  [/\.xml$/, 'processDefinitionId'],
  [/\.(start|instances)$/, 'key'],
  [/\.retry$/, 'incidentId'],
  [/\.task\./, 'taskId'],
  [/\.filter\.delete$/, 'name'],
  [/\.(variables\.get|comment\.list|history\.tasks)$/, 'processInstanceId'],
];

/** A `workflow.*` command that another engine runs. The parameter `caller` tells it which pipeline asks. */
export function relayed(name: string, engine: Fetcher): Command {
  return {
    defaultParameter: DEFAULT_PARAMETERS.find(([names]) => names.test(name))?.[1],
    verbatim: ['query'],
    isRemote: true,
    run({ parameters, context: { appPath, pipelinePath, signal } }) {
      const body = { ...parameters, caller: { appPath, pipelinePath } };
      return engine(`$uri:command:${encodeURIComponent(name)}`, { method: 'post', body, signal });
    },
  };
}
