import { OmniError } from '../../core/errors.js';
import { compileScript, type Script } from '../../core/expression/javascript/index.js';
import { bindScript } from '../escaping/script.js';
import { isReference } from '../pipeline/fill.js';
import { storedPath } from '../pipeline/stored.js';
import { asWords, isMap, textIn } from '../pipeline/values.js';
import { optionalText, requiredText } from '../store/parameters.js';
import { wrongParameter } from './arguments.js';
import type { Call, Commands } from './command.js';

export const commands: Commands = {
  'script.run': { defaultParameter: 'script', verbatim: ['script'], readsVars: true, run },
};

async function run(call: Call): Promise<unknown> {
  const { parameters, message, context } = call;
  const language = optionalText(parameters, 'language', 'lang') ?? 'js';
  if (!/^(js|javascript)$/i.test(language)) {
    throw new OmniError('unsupported', `script.run takes JavaScript, not ${language}.`);
  }
  const { body, vars, headers } = message;
  const seen = { body, vars, headers };
  const log = (['debug', 'info', 'warn', 'error'] as const).map((level) => [
    level,
    (text: unknown) => console[level]('%s', asWords(text)),
  ]);
  const pi = {
    message: seen,
    log: Object.fromEntries(log) as object,
    util: { timestamp: () => Date.now() },
    command: (name: unknown, given: unknown) => context.run(String(name), isMap(given) ? given : {}),
  };
  const values: Record<string, unknown> = {};
  const script = await scriptOf(call, values);
  const result = await script.run({
    ...values,
    ...seen,
    input: parameters.input ?? null,
    args: parameters.args ?? null,
    pi,
  });
  message.body = seen.body ?? null;
  return result;
}

/** `values` gains the variables that stand for the pipeline's expressions in the code. */
async function scriptOf(
  { parameters, context, fill }: Call,
  values: Record<string, unknown>,
): Promise<Script> {
  const inline = optionalText(parameters, 'script');
  if (inline !== undefined && !isReference(inline))
    return compile(fill ? await bindScript(inline, fill, values) : inline, 'The script');
  if (!inline && !parameters.path && !parameters.key)
    throw wrongParameter('script', 'is missing, and so is "path"');
  const path = storedPath(requiredText(parameters, 'script', 'path', 'key'), 'script', context);
  const source = await textIn(await context.run('property.value.get', { path }));
  if (source === undefined) throw wrongParameter('path', `names ${path}, which is not text`);
  return compile(source, path);
}

/** The result is what the code returns, what its function `command` returns, or its value if it is one expression. */
function compile(source: string, place: string): Script {
  const statements = (): Script => compileScript(source, place);
  if (/^\s*(async\s+)?function\s+command\s*\(/m.test(source)) {
    statements();
    return compileScript(`${source}\n;return command();`, place);
  }
  if (/;\s*$|^\s*pi\.message\b[^=]*=[^=]/.test(source)) return statements();
  try {
    return compileScript(`return (${source}\n)`, place);
  } catch {
    return statements();
  }
}
