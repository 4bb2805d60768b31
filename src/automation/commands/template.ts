import { parseJson } from '../../core/documents/parse-json.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { asText, isObject } from '../../core/json.js';
import type { Context } from '../context.js';
import { hasMarkup, writeStepOutput } from '../escaping/html.js';
import { remember } from '../formats/remember.js';
import { composed, setTraced, shareOrigins, tracedAt, type AsHtml } from '../pipeline/origin.js';
import { textIn } from '../pipeline/values.js';
import { escapeHtml, renderTemplate } from '../template/index.js';
import { resultOf } from './arguments.js';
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

/** As a journal keeps it. This is a stored format. */
type Result = string | ({ text: string } & AsHtml);

/** A template may read the clock, so a run records its result. That holds the HTML too, for a mail after a reload. */
async function transform(call: Call): Promise<unknown> {
  const { context } = call;
  const make = (own: Context): Promise<Result> => render({ ...call, context: own });
  const result = await (context.recorder?.call('transform.ftl', context, { kind: 'own', make }) ??
    make(context));
  const { text, ...rendered } =
    typeof result === 'string' ? { text: result } : (result as Exclude<Result, string>);
  return resultOf(call, composed([{ value: text, rendered }]));
}

async function render(call: Call): Promise<Result> {
  const { parameters, context, onResult } = call;
  const load = remember((path: string) => fetchText(path, context));
  const uri = await templateUri(call);
  const source = uri ? await load(uri) : await textIn(parameters.template ?? parameters.input);
  if (source === undefined)
    throw new OmniError('template', 'transform.ftl needs a template: text or a $uri.');
  const model = await readModel(parameters.model ?? usualModel(call), call);
  const options = {
    name: uri,
    locale: asText(parameters.locale),
    timeZone: asText(parameters.timeZone),
    load,
  };
  const text = await renderTemplate(source, model, options);
  if (!onResult || !hasMarkup(text)) return text;
  try {
    const escaping = { escape: escapeHtml, finish: writeStepOutput };
    return { text, html: await renderTemplate(source, model, { ...options, ...escaping }) };
  } catch (thrown) {
    // It matters only if the result is mailed.
    return { text, fault: toOmniError(thrown).message };
  }
}

function usualModel({ parameters, message }: Call): object {
  const model = shareOrigins(message, { ...message });
  if (parameters.template !== undefined && (parameters.input ?? null) !== null)
    setTraced(model, 'body', tracedAt(parameters, 'input'));
  return model;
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
