import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { asText, isObject } from '../../core/json.js';
import type { Context } from '../context.js';
import { textIn } from '../pipeline/values.js';
import { renderTemplate } from '../template/index.js';
import type { Call, Commands } from './command.js';

/** One line that is a URI and nothing else. A web address is text, since templates often build one. */
const REFERENCE = /^\$?uri:[\w-]+:[^\r\n]*$/;

export const commands: Commands = {
  'transform.ftl': {
    defaultParameter: 'template',
    verbatim: ['template'],
    loaded: ['model'],
    readsVars: true,
    run: transform,
  },
};

async function transform(call: Call): Promise<string> {
  const { parameters, message, context } = call;
  const load = (path: string): Promise<string> => fetchText(path, context);
  const uri = await templateUri(call);
  const source = uri ? await load(uri) : await textIn(parameters.template ?? parameters.input);
  if (source === undefined)
    throw new OmniError('template', 'transform.ftl needs a template: text or a $uri.');
  const body = parameters.template === undefined ? message.body : (parameters.input ?? message.body);
  return renderTemplate(source, await readModel(parameters.model ?? { ...message, body }, call), {
    name: uri,
    locale: asText(parameters.locale),
    timeZone: asText(parameters.timeZone),
    load,
  });
}

/** Unlike a template, its address may hold PEL. A body that only looks like an address is none. */
async function templateUri({ parameters: { template }, fill }: Call): Promise<string | undefined> {
  return asReference(template) && asReference((await fill?.(template)) ?? template);
}

function asReference(given: unknown): string | undefined {
  return REFERENCE.exec(asText(given)?.trim() ?? '')?.[0].replace(/^uri:/, '$$uri:');
}

/** Any path but a `$uri:` is that of a stored template. */
async function fetchText(path: string, context: Context): Promise<string> {
  const uri = asReference(path) ?? `$uri:template:${path}`;
  const text = await context.fetch(uri, { as: 'text' });
  if (typeof text === 'string') return text;
  throw new OmniError('template', `${uri}: the template is not text.`, { uri });
}

async function readModel(given: unknown, { context, fill }: Call): Promise<unknown> {
  // A pipeline has loaded what its author wrote as a URI.
  const uri = fill ? undefined : asReference(given);
  const value = uri ? await context.fetch(uri) : given;
  const place = uri ?? 'The model of transform.ftl';
  const text = await textIn(value);
  const model = text === undefined ? value : await parseJson(text, place);
  if (isObject(model)) return model;
  throw new OmniError('template', `${place} must be an object, so that the template can name its members.`, {
    uri,
  });
}
