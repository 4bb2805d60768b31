import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { isList, isObject, member, textOf, type Json } from '../../core/json.js';
import type { Call, Commands } from '../commands/command.js';
import { pathParameter, requiredText } from './parameters.js';
import type { Property } from './property.js';
import { getProperty, missing } from './reading.js';
import { reviseProperty } from './writing.js';

type Tags = Record<string, string>;

/** Reads a map, a list of `{ name, value }`, or the JSON text of either. */
export async function tagsOf(given: unknown): Promise<Tags> {
  const tags = typeof given === 'string' ? await parseJson(given, 'The parameter "tags"') : given;
  const pair = (tag: Json): string[] => [textOf(member(tag, 'name')), textOf(member(tag, 'value'))];
  if (isList(tags)) return Object.fromEntries(tags.map(pair)) as Tags;
  if (!isObject(tags)) throw new OmniError('config', 'The parameter "tags" must map names to values.');
  return Object.fromEntries(Object.entries(tags).map(([name, value]) => [name, textOf(value)]));
}

/** Changes what is kept beside the value of a property that exists. */
export async function amend(call: Call, changes: (current: Property) => Partial<Property>): Promise<void> {
  const path = await pathParameter(call);
  await reviseProperty(path, call.context, (current) => {
    if (!current) throw missing(path);
    return { ...current, ...changes(current) };
  });
}

export const tagCommands: Commands = {
  'property.tag.list': {
    defaultParameter: 'path',
    run: async (call) => ({ ...(await getProperty(await pathParameter(call), call.context)).tags }),
  },
  'property.tag.put': {
    async run(call) {
      const { parameters } = call;
      const added = await tagsOf(parameters.tags ?? { [requiredText(parameters, 'name')]: parameters.value });
      await amend(call, ({ tags }) => ({ tags: { ...tags, ...added } }));
    },
  },
  'property.tag.delete': {
    async run(call) {
      const name = requiredText(call.parameters, 'name');
      await amend(call, ({ tags = {} }) => ({
        tags: Object.fromEntries(Object.entries(tags).filter(([key]) => key !== name)),
      }));
    },
  },
};
