import { parseJson } from '../../core/documents/parse-json.js';
import { detectTraced } from '../escaping/json.js';
import { namesOf } from '../pipeline/message.js';
import { setTraced, shareOrigins, tracedAt, type Traced } from '../pipeline/origin.js';
import { isMap, kindOf, textIn } from '../pipeline/values.js';
import { requiredText } from '../store/parameters.js';
import { choice, data, isGiven, requiredCode, resultOf, wrongParameter } from './arguments.js';
import type { Call, Command, Commands, Parameters } from './command.js';
import { compileRule } from './data/rules.js';
import { pairs } from './pairs.js';

const setBody: Command = {
  defaultParameter: 'value',
  loaded: ['value'],
  run: async (call) => resultOf(call, await formatted(call.parameters)),
};

const setVar: Command = {
  loaded: ['value'],
  async run({ parameters, message }) {
    setTraced(message.vars, requiredText(parameters, 'key', 'name'), await formatted(parameters));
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
      for (const [name, value] of pairs(parameters, 'set')) setTraced(message.vars, name, value);
    },
  },
  set: { defaultParameter: 'value', verbatim: ['mapping'], loaded: ['value'], run: set },
  eval: {
    defaultParameter: 'expr',
    verbatim: ['expr'],
    keepsBody: true,
    run: async (call) =>
      resultOf(call, await requiredCode(call.parameters, 'expr').trace(namesOf(call.message), call.context)),
  },
};

function given(parameters: Parameters): Traced {
  const source = 'value' in parameters ? 'value' : 'input';
  return tracedAt(parameters, source, parameters[source] ?? null);
}

async function formatted(parameters: Parameters): Promise<Traced> {
  const format = choice(parameters, 'format', ['auto', 'none', 'text', 'json']);
  const traced = given(parameters);
  const detected = format === 'auto' || format === 'json' ? detectTraced(traced) : traced;
  if (format === 'auto' || format === 'none' || detected !== traced) return detected;
  const text = await textIn(traced.value);
  if (text === undefined) return traced;
  return format === 'json'
    ? { value: await parseJson(text, 'The parameter "value"') }
    : { ...traced, value: text };
}

async function set(call: Call): Promise<unknown> {
  const { parameters, message, context } = call;
  const source = 'value' in parameters ? 'value' : 'input';
  if (!isGiven(parameters.mapping)) return resultOf(call, given(parameters));
  const input = (await data(parameters, source)) ?? {};
  if (!isMap(input)) throw wrongParameter(source, `must be a map for "mapping", but is ${kindOf(input)}`);
  const result = shareOrigins(input, { ...input });
  const names = namesOf(message, { input });
  for (const [field, { value: code }] of pairs(parameters, 'mapping')) {
    await compileRule(code, field, `"mapping", field "${field}"`)(names, result, context);
  }
  return result;
}
