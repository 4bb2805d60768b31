import { OmniError } from '../../../core/errors.js';
import { copyJson } from '../../../core/json.js';
import { namesOf } from '../../pipeline/message.js';
import { copyValue } from '../../pipeline/values.js';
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
  const [{ default: jmespath }, input] = await Promise.all([import('jmespath'), data(parameters)]);
  let found: unknown;
  try {
    found = jmespath.search(input, text);
  } catch (cause) {
    throw new OmniError('expression', `The JMESPath query "${text}" fails: ${(cause as Error).message}`, {
      cause,
    });
  }
  // The first copy refuses a result that has exploded; the second sheds inherited members, which the library also finds.
  return copyJson(copyValue(found)) ?? null;
}
