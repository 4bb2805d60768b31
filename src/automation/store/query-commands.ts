import { plainPath } from '../../core/uri/property-path.js';
import type { Commands, Parameters } from '../commands/command.js';
import { optionalText, pathParameter, requiredText } from './parameters.js';
import { envelopeOf, valueOf } from './property.js';
import { findProperty, getProperty, listProperties } from './reading.js';
import { rowsOf, type RowFields } from './rows.js';

function patternOf(parameters: Parameters): string {
  return plainPath(optionalText(parameters, 'pattern', 'filter', 'path', 'key') ?? '**');
}

function rowFields(parameters: Parameters): RowFields {
  const field = (usual: string, ...names: string[]): string | undefined => {
    const name = optionalText(parameters, ...names);
    return name === 'true' ? usual : name === 'false' ? undefined : name;
  };
  return {
    uuid: field('uuid', 'includeUuidField'),
    path: field('path', 'includePathField') ?? field('key', 'includeKeyField'),
  };
}

export const queryCommands: Commands = {
  'property.get': {
    defaultParameter: 'path',
    run: async (call) => envelopeOf(await getProperty(await pathParameter(call), call.context)),
  },
  'property.exists': {
    defaultParameter: 'path',
    run: async (call) => (await findProperty(await pathParameter(call), call.context)) !== undefined,
  },
  'property.list': {
    defaultParameter: 'pattern',
    run: async ({ parameters, context }) =>
      (await listProperties(patternOf(parameters), context)).map(envelopeOf),
  },
  'property.value.get': {
    defaultParameter: 'path',
    async run(call) {
      const found = await getProperty(await pathParameter(call), call.context);
      const fields = rowFields(call.parameters);
      return (fields.uuid ?? fields.path) ? (await rowsOf([found], fields))[0] : valueOf(found);
    },
  },
  'property.value.list': {
    defaultParameter: 'pattern',
    run: async ({ parameters, context }) =>
      rowsOf(await listProperties(patternOf(parameters), context), rowFields(parameters)),
  },
  'property.value.expression': {
    defaultParameter: 'from',
    async run({ parameters, context }) {
      const found = await listProperties(plainPath(requiredText(parameters, 'from')), context);
      const rows = await rowsOf(found, rowFields(parameters));
      const [where, select, aggregate] = ['where', 'select', 'aggregate'].map((name) =>
        optionalText(parameters, name),
      );
      if (!(where ?? select ?? aggregate)) return rows;
      return (await import('./query.js')).query(rows, { where, select, aggregate }, context);
    },
  },
  'property.app.config': {
    defaultParameter: 'appNames',
    async run({ parameters: { appNames }, context }) {
      const given = typeof appNames === 'string' ? appNames.split(',') : appNames;
      const names = Array.isArray(given) ? given.map((name) => String(name).trim()) : undefined;
      const configs = await listProperties('global/app/*/config/app', context);
      return rowsOf(configs.filter(({ path }) => names?.includes(path.split('/')[2] ?? '') ?? true));
    },
  },
};
