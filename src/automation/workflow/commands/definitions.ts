import type { Command, Commands } from '../../commands/command.js';
import { deploy, readDefinition } from '../engine/definitions.js';
import { optionalText, requiredText, wrong } from '../parameters.js';
import { pathInApp } from '../reserved-variables.js';

const deployCommand: Command = {
  defaultParameter: 'propertyPath',
  async run({ parameters, context }) {
    const app = optionalText(parameters, 'appId');
    const appPath = app ? `global/app/${app}` : context.appPath;
    const name = optionalText(parameters, 'name');
    const path = optionalText(parameters, 'propertyPath') ?? (name && appPath && `workflow/${name}`);
    if (!path) throw wrong('propertyPath', 'is missing. Give it, or "name" and "appId"');
    const propertyPath = appPath ? pathInApp(path, appPath) : path.replace(/^\$?uri:property:/, '');
    const { id, key, version } = await deploy(propertyPath, context);
    return { id, key, version };
  },
};

export const commands: Commands = {
  'workflow.definition.deploy': deployCommand,
  'workflow.deploy': deployCommand,
  'workflow.definition.xml': {
    defaultParameter: 'processDefinitionId',
    async run({ parameters, context }) {
      const { xml } = await readDefinition(context.storage, requiredText(parameters, 'processDefinitionId'));
      return { xml };
    },
  },
};
