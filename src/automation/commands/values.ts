import { parseJson } from '../../core/documents/parse-json.js';
import { setMember } from '../../core/json.js';
import { namesOf } from '../pipeline/message.js';
import { splitOutside } from '../pipeline/scan.js';
import { asWords, detectJson, isMap, kindOf, textIn } from '../pipeline/values.js';
import { requiredText } from '../store/parameters.js';
import { choice, data, isGiven, requiredCode, wrongParameter } from './arguments.js';
import type { Call, Command, Commands, Parameters } from './command.js';
import { compileRule } from './data/rules.js';

const setBody: Command = {
  defaultParameter: 'value',
  loaded: ['value'],
  run: ({ parameters }) => formatted(parameters, 'value' in parameters ? parameters.value : parameters.input),
};

const setVar: Command = {
  loaded: ['value'],
  async run({ parameters, message }) {
    const value = await formatted(parameters, 'value' in parameters ? parameters.value : parameters.input);
    setMember(message.vars, requiredText(parameters, 'key', 'name'), value);
  },
};

export const valueCommands: Commands = {
  'body.set': setBody,
  'set.body': setBody,
  body: setBody,
  'body.delete': { run: () => null },
  'var.set': setVar,
  'set.var': setVar,
  var: setVar,
  vars: {
    defaultParameter: 'set',
    run({ parameters, message }) {
      for (const [name, value] of pairs(parameters, 'set')) setMember(message.vars, name, value);
    },
  },
  set: { defaultParameter: 'value', verbatim: ['mapping'], loaded: ['value'], run: set },
  eval: {
    defaultParameter: 'expr',
    verbatim: ['expr'],
    keepsBody: true,
    run: ({ parameters, message, context }) => requiredCode(parameters, 'expr')(namesOf(message), context),
  },
};

/** A map, a list of maps or of `name: value`, or the text `a: 1, b: 2`. */
export function pairs(parameters: Parameters, name: string): [string, unknown][] {
  const given = detectJson(parameters[name]) ?? [];
  const parts: unknown[] =
    typeof given === 'string'
      ? splitOutside(given, (character) => character === ',' || character === '\n')
      : [given].flat();
  const found: [string, unknown][] = [];
  for (const part of parts) {
    const [, key, value] =
      /^\s*([\w.-]+)\s*[:=](?!\/\/)(.*)$/s.exec(typeof part === 'string' ? part : '') ?? [];
    const last = found.at(-1);
    if (isMap(part)) found.push(...Object.entries(part));
    else if (key) found.push([key, value?.trim()]);
    else if (last && typeof given === 'string') last[1] = `${asWords(last[1])}, ${asWords(part)}`;
    else throw wrongParameter(name, 'must be a map, or text such as "a: 1, b: 2"');
  }
  return found;
}

async function formatted(parameters: Parameters, value: unknown = null): Promise<unknown> {
  const format = choice(parameters, 'format', ['auto', 'none', 'text', 'json']);
  if (format === 'auto') return detectJson(value);
  const text = format === 'none' ? undefined : await textIn(value);
  if (text === undefined) return value;
  return format === 'json' ? parseJson(text, 'The parameter "value"') : text;
}

async function set({ parameters, message, context }: Call): Promise<unknown> {
  const source = 'value' in parameters ? 'value' : 'input';
  if (!isGiven(parameters.mapping)) return parameters[source] ?? null;
  const input = (await data(parameters, source)) ?? {};
  if (!isMap(input)) throw wrongParameter(source, `must be a map for "mapping", but is ${kindOf(input)}`);
  const result = { ...input };
  const names = namesOf(message, { input });
  for (const [field, code] of pairs(parameters, 'mapping')) {
    await compileRule(code, field, `"mapping", field "${field}"`)(names, result, context);
  }
  return result;
}
