import { OmniError } from '../../../core/errors.js';
import { fill, isReference, load } from '../../pipeline/fill.js';
import { plainNames, type Names } from '../../pipeline/message.js';
import { detectJson, isMap } from '../../pipeline/values.js';
import { optionalText } from '../../store/parameters.js';
import { choice, data, flag, isGiven, list, wrongParameter } from '../arguments.js';
import type { Command } from '../command.js';
import { mapItems } from './each.js';

export const transform: Command = {
  defaultParameter: 'template',
  verbatim: ['template', 'groupBy'],
  readsVars: true,
  async run({ parameters, message, context }) {
    if (isGiven(parameters.groupBy)) {
      throw new OmniError('unsupported', '"groupBy" is not supported. Use data.list.group before this step.');
    }
    if (!isGiven(parameters.template)) throw wrongParameter('template', 'is missing');
    const template = isReference(parameters.template)
      ? await load(parameters.template, context)
      : parameters.template;
    const isPel = choice(parameters, 'engine', ['pel', 'freemarker']) === 'pel';
    const modelName = optionalText(parameters, 'modelName');
    // JSON is filled in value by value, so that a quote in the data cannot change its shape.
    const shape = detectJson(template);

    const render = async (input: unknown): Promise<unknown> => {
      const own: Names = modelName ? { [modelName]: input } : { item: input, ...(isMap(input) && input) };
      const names = { ...plainNames(message), ...own };
      if (!isPel) return detectJson(await context.run('transform.ftl', { template, model: names }));
      const result = await fill(shape, { names, context });
      return typeof shape === 'string' ? detectJson(result) : result;
    };
    return flag(parameters, 'iterate')
      ? mapItems(await list(parameters), context, render)
      : render(await data(parameters));
  },
};
