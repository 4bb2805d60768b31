import { writeJson } from '../../../core/exact-number.js';
import { member } from '../../../core/json.js';
import { detectTraced } from '../../escaping/json.js';
import { fillAndLoad, isReference, trace } from '../../pipeline/fill.js';
import { namesOf, plainNames, type Names } from '../../pipeline/message.js';
import type { Traced } from '../../pipeline/origin.js';
import { copyValue, detectJson, isMap, put, textIn } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import { choice, data, flag, isGiven, list, optionalCode, resultOf, wrongParameter } from '../arguments.js';
import type { Command } from '../command.js';
import { mapItems } from './each.js';

export const transform: Command = {
  defaultParameter: 'template',
  verbatim: ['template', 'groupBy'],
  readsVars: true,
  async run(call) {
    const { parameters, message, context } = call;
    const groupBy = optionalCode(parameters, 'groupBy');
    const iterates = flag(parameters, 'iterate');
    if (groupBy && !iterates) throw wrongParameter('groupBy', 'needs "iterate: true"');
    if (!isGiven(parameters.template)) throw wrongParameter('template', 'is missing');
    const given = isReference(parameters.template)
      ? await fillAndLoad(parameters.template, { names: namesOf(message), context })
      : parameters.template;
    const template = (await textIn(given)) ?? given;
    const isPel = choice(parameters, 'engine', ['pel', 'freemarker']) === 'pel';
    const modelName = optionalText(parameters, 'modelName');
    // JSON is filled in value by value, so that a quote in the data cannot change its shape.
    const shape = detectJson(template);

    const namesFor = (input: unknown): Names => ({
      ...plainNames(message),
      ...(modelName ? { [modelName]: input } : { item: input, ...(isMap(input) && input) }),
    });
    const render = async (names: Names): Promise<Traced> => {
      if (isPel) return detectTraced(await trace(shape, { names, context }));
      const command = await context.command('transform.ftl');
      let told: Traced | undefined;
      const onResult = (traced: Traced): unknown => (told = traced);
      const value = await command.run({ parameters: { template, model: names }, message, context, onResult });
      return detectTraced(told ?? { value });
    };
    if (!iterates) return resultOf(call, await render(namesFor(await data(parameters))));

    const rows = await mapItems(await list(parameters), context, async (input) => {
      const names = namesFor(input);
      const { value: result } = await render(names);
      return { result, key: await groupBy?.({ ...(isMap(result) && result), ...names }, context) };
    });
    return grouped(rows);
  },
};

/** A result joins the first one with the same key. With no key, or false, it stays on its own. */
function grouped(rows: readonly { result: unknown; key: unknown }[]): unknown[] {
  const results = new Map<string | number, unknown>();
  for (const [index, { result, key }] of rows.entries()) {
    const identity = (key ?? false) === false ? index : writeJson(key);
    results.set(identity, key === undefined ? result : merged(results.get(identity), result));
  }
  return [...results.values()];
}

/** Lists are joined and maps merged. Of other values, the first that is not null stays. */
function merged(first: unknown, next: unknown): unknown {
  if (Array.isArray(first) && Array.isArray(next)) {
    for (const item of next) first.push(copyValue(item));
  } else if (isMap(first) && isMap(next)) {
    for (const [name, value] of Object.entries(next)) put(first, name, merged(member(first, name), value));
  }
  return first ?? copyValue(next);
}
