import { OmniError } from '../../core/errors.js';
import { plainPath } from '../../core/uri/property-path.js';
import type { Call, Command, Commands } from '../commands/command.js';
import { optionalText, pathParameter, requiredText, valueParameter } from './parameters.js';
import { orderedUuid, PROPERTY } from './paths.js';
import { toContent } from './property.js';
import { listProperties, listStored, missing } from './reading.js';
import { staticPaths } from './static-files.js';
import { tagsOf } from './tag-commands.js';
import { eventSide, reviseProperties, reviseProperty, withContent } from './writing.js';

const STRATEGIES = ['update', 'skip', 'error'];

async function put(call: Call, isAnswered = true): Promise<{ result: string } | undefined> {
  const { parameters, context } = call;
  const path = (await pathParameter(call)).replace(/\/$/, () => `/${orderedUuid()}`);
  const strategy = optionalText(parameters, 'existStrategy')?.toLowerCase() ?? 'update';
  if (!STRATEGIES.includes(strategy)) {
    throw new OmniError('config', `The existStrategy "${strategy}" is not update, skip or error.`);
  }
  const content = toContent(valueParameter(call, 'value'), path, optionalText(parameters, 'type'));
  const tags = parameters.tags ? await tagsOf(parameters.tags) : undefined;
  let result = '';
  await reviseProperty(path, context, (current) => {
    result = current ? strategy : 'create';
    context.checkpoint?.expect(isAnswered ? { result } : undefined);
    if (result === 'error') throw taken(path);
    if (result === 'skip') return current;
    return { ...withContent(current, path, content), ...(tags && { tags: { ...current?.tags, ...tags } }) };
  });
  return isAnswered ? { result } : undefined;
}

function taken(path: string): OmniError {
  const uri = PROPERTY + path;
  return new OmniError('conflict', `${uri} exists already.`, { uri, status: 409 });
}

const putValue: Command = { defaultParameter: 'path', run: (call) => put(call, false) };

const remove: Command = {
  defaultParameter: 'pattern',
  async run({ parameters, context }) {
    const pattern = plainPath(requiredText(parameters, 'pattern', 'path', 'key', 'filter'));
    const paths = (await listProperties(pattern, context)).map(({ path }) => path);
    await reviseProperties(paths, context, () => []);
  },
};

function transfer(kind: 'copied' | 'moved'): Command {
  return {
    async run({ parameters, context }) {
      const from = plainPath(requiredText(parameters, 'from', 'path', 'key'));
      const to = plainPath(requiredText(parameters, 'to'));
      await reviseProperties(
        [from, to],
        context,
        ([source, occupant]) => {
          if (!source) throw missing(from);
          if (occupant) throw taken(to);
          const { type, content, fileName, tags, attachments } = source;
          if (kind === 'moved') return [undefined, { ...source, path: to }];
          return [source, { ...withContent(undefined, to, { type, content, fileName }), tags, attachments }];
        },
        async ([source], [, result]) => {
          const sides = kind === 'moved' ? [from, to] : [await eventSide(source), await eventSide(result)];
          return [{ key: `property.${kind}`, payload: { origin: sides[0], target: sides[1] } }];
        },
      );
    },
  };
}

export const changeCommands: Commands = {
  'property.schema.put': { defaultParameter: 'path', switches: { value: 'evalValue' }, run: put },
  'property.put': putValue,
  'property.value.put': putValue,
  'property.delete': remove,
  'property.schema.delete': remove,
  'property.copy': transfer('copied'),
  'property.move': transfer('moved'),
  'property.revert': {
    defaultParameter: 'pattern',
    async run({ parameters, context }) {
      const stored = await listStored(plainPath(requiredText(parameters, 'pattern', 'path')), context);
      const paths = (await staticPaths(context)).filter((path) => stored.has(path));
      await context.commit({
        writes: paths.map((key) => ({ table: 'properties', key, value: undefined })),
        topics: paths.map((path) => `property:${path}`),
      });
    },
  },
};
