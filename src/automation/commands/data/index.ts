import { OmniError } from '../../../core/errors.js';
import { namesOf } from '../../pipeline/message.js';
import { requiredText } from '../../store/parameters.js';
import { data, requiredCode } from '../arguments.js';
import type { Call, Commands } from '../command.js';
import { decrypt, encrypt } from './cipher.js';
import { iterate } from './iterate.js';
import { listCommands } from './lists.js';
import { mapping } from './mapping.js';
import { transform } from './transform.js';

export const commands: Commands = {
  ...listCommands,
  'data.list.iterate': iterate,
  'data.mapping': mapping,
  'data.transform': transform,
  'data.enrich': { defaultParameter: 'do', verbatim: ['do'], run: enrich },
  'data.filter.jmespath': { defaultParameter: 'query', run: query },
  'data.encrypt': { defaultParameter: 'password', loaded: ['password'], run: encrypt },
  'data.decrypt': { defaultParameter: 'password', loaded: ['password'], run: decrypt },
};

async function enrich({ parameters, message, context }: Call): Promise<unknown> {
  const names = namesOf(message, { input: (await data(parameters)) ?? {} });
  await requiredCode(parameters, 'do')(names, context);
  return names.input;
}

async function query({ parameters }: Call): Promise<unknown> {
  const text = requiredText(parameters, 'query');
  const [{ search }, input] = await Promise.all([import('../../formats/jmespath.js'), data(parameters)]);
  try {
    return search(input, text);
  } catch (cause) {
    if (cause instanceof OmniError) throw cause;
    throw new OmniError('expression', `The JMESPath query "${text}" fails: ${(cause as Error).message}`, {
      cause,
    });
  }
}
