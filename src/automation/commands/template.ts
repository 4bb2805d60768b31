import { fileText } from '../../core/documents/file-text.js';
import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError } from '../../core/errors.js';
import { asText, isObject } from '../../core/json.js';
import type { Context } from '../context.js';
import { renderTemplate } from '../template/index.js';
import type { Call, Commands } from './command.js';

/** One line that is a URI and nothing else. A web address is text, since templates often build one. */
const REFERENCE = /^\$uri:[\w-]+:[^\r\n]*$/;

export const commands: Commands = {
  'transform.ftl': {
    defaultParameter: 'template',
    verbatim: ['template'],
    loaded: ['model'],
    readsVars: true,
    run: transform,
  },
};

async function transform({ parameters, message, context }: Call): Promise<string> {
  const given = parameters.template ?? parameters.input ?? message.body;
  const written = given instanceof Blob ? await fileText(given) : given;
  if (typeof written !== 'string')
    throw new OmniError('template', 'transform.ftl needs a template: text or a $uri.');
  const uri = asReference(written);
  const load = (path: string): Promise<string> => fetchText(path, context);
  return renderTemplate(
    uri ? await load(uri) : written,
    await readModel(parameters.model ?? message, context),
    {
      name: uri,
      locale: asText(parameters.locale),
      timeZone: asText(parameters.timeZone),
      load,
    },
  );
}

function asReference(text: string): string | undefined {
  return REFERENCE.exec(text.trim())?.[0];
}

/** Any path but a `$uri:` is that of a stored template. */
async function fetchText(path: string, context: Context): Promise<string> {
  const uri = asReference(path) ?? `$uri:template:${path}`;
  const text = await context.fetch(uri, { as: 'text' });
  if (typeof text === 'string') return text;
  throw new OmniError('template', `${uri}: the template is not text.`, { uri });
}

async function readModel(given: unknown, context: Context): Promise<unknown> {
  const uri = typeof given === 'string' ? asReference(given) : undefined;
  const value = uri ? await context.fetch(uri) : given;
  const place = uri ?? 'The model of transform.ftl';
  const model = typeof value === 'string' ? await parseJson(value, place) : value;
  if (isObject(model)) return model;
  throw new OmniError('template', `${place} must be an object, so that the template can name its members.`, {
    uri,
  });
}
