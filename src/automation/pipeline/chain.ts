import type { PipelineMessage } from '../commands/command.js';
import type { Context } from '../context.js';
import { named } from './call.js';
import { unescaped } from './call-uri.js';
import { at, stepPlace, type Step } from './step.js';
import { copyValue } from './values.js';

const LINK = /([^&=]+)(?:=(?:"([^"]*)"|%22(.*?)%22(?=&|$)|([^&]*)))?/gs;
const PARAMETER = /^\s*([\w.-]+):(?!\/\/)(.*)$/s;

/**
 * Runs `a="k:v;k:v"&b="v"`: each command gets the result of the one before. As in any URI, the values may
 * have come from a user, so they are plain text.
 */
export async function runChain(query: string, body: unknown, context: Context): Promise<unknown> {
  const message: PipelineMessage = { headers: {}, vars: {}, body: copyValue(body) ?? null };
  for (const [index, [, name = '', quoted, escaped, bare]] of [...query.matchAll(LINK)].entries()) {
    const given =
      escaped === undefined
        ? readValues(quoted ?? bare ?? '', decoded)
        : readValues(decoded(escaped), String);
    const step = { name: unescaped(name), number: index + 1, ...given };
    const result = await at(stepPlace('The pipeline', step), async () => {
      const command = await context.command(step.name);
      const own = named(step, command.defaultParameter);
      const parameters = message.body === null ? own : { input: message.body, ...own };
      return command.run({ parameters, message, context, isPiped: !Object.hasOwn(own, 'input') });
    });
    if (result !== undefined) message.body = result;
  }
  return message.body;
}

function readValues(text: string, decode: (value: string) => string): Pick<Step, 'written' | 'unnamed'> {
  if (text && (!PARAMETER.test(text) || text.startsWith('uri:')))
    return { written: {}, unnamed: decode(text) };
  const pairs = text.split(/;(?=\s*[\w.-]+:)|;$/).flatMap((pair) => {
    const [, name, value = ''] = PARAMETER.exec(pair) ?? [];
    return name ? [[name, decode(value)] as const] : [];
  });
  return { written: Object.fromEntries(pairs) };
}

function decoded(text: string): string {
  return unescaped(text.replaceAll('+', ' '));
}
