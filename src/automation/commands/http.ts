import { parseJson } from '../../core/documents/parse-json.js';
import { fileText } from '../../core/documents/file-text.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import type { FetchInit, Method } from '../../core/uri/fetcher.js';
import { writeMarkup } from '../escaping/markup.js';
import { encodeComponent, outlineOf, wholeValue, writeValues } from '../escaping/writer.js';
import { isReference } from '../pipeline/fill.js';
import { piecesOf, tracedAt, type Traced } from '../pipeline/origin.js';
import { asWords, detectJson, isMap } from '../pipeline/values.js';
import { optionalText, requiredText } from '../store/parameters.js';
import { flag, isGiven, wrongParameter } from './arguments.js';
import type { Call, Command, Commands, Parameters } from './command.js';
import { pairs } from './pairs.js';

const TEXT_TYPE = /^(text\/|$)|json|xml|yaml|javascript|x-www-form-urlencoded/i;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

export const commands: Commands = Object.fromEntries(
  (['get', 'post', 'put', 'patch', 'delete'] as const).map((method): [string, Command] => [
    `http.${method}`,
    { defaultParameter: 'url', loaded: ['body'], run: (call) => exchange(method, call) },
  ]),
);

async function exchange(method: Method, call: Call): Promise<unknown> {
  const { parameters, context } = call;
  if (isGiven(parameters.service))
    throw new OmniError('unsupported', '"service" names a service inside a hub. Give a "url".');
  const url = requiredText(parameters, 'url').trim();
  if (isReference(url)) throw wrongParameter('url', 'must be a web address, not a $uri:');
  const headers = headersOf(parameters);
  const body = bodyOf(method, parameters, headers['content-type']);
  const response = { statusCode: 200, headers: {}, body: null as unknown };
  const init: FetchInit = {
    method,
    body,
    headers: { ...(await authorization(call)), ...headers },
    as: 'blob',
    onResponse: (statusCode, received) => Object.assign(response, { statusCode, headers: received }),
  };
  try {
    response.body = await contentOf(await context.fetch(url, init), url, parameters);
  } catch (thrown) {
    const error = toOmniError(thrown, url);
    if (!error.status || !flag(parameters, 'ignoreErrorStatus')) throw error;
    Object.assign(response, { statusCode: error.status, body: error.body ?? null });
  }
  const request = flag(parameters, 'includeRequest') && {
    method: method.toUpperCase(),
    url,
    headers,
    body: body ?? null,
  };
  return request || flag(parameters, 'includeResponse')
    ? { ...response, ...(request && { request }) }
    : response.body;
}

function headersOf(parameters: Parameters): Record<string, string> {
  const given = pairs(parameters, 'headers').filter(([, { value }]) => value !== null);
  return Object.fromEntries(
    given.map(([name, { value }]) => {
      const text = asWords(value).trim();
      if (/[\r\n]/.test(text)) throw wrongParameter('headers', `has a line break in "${name}"`);
      if (!HEADER_NAME.test(name))
        throw wrongParameter('headers', `has "${name}", which cannot be the name of a header`);
      const [sign] = /[\0\u0100-\u{10ffff}]/u.exec(text) ?? [];
      if (sign) {
        const advice = 'A header takes only Latin-1, so encode the value or send it in the body';
        throw wrongParameter('headers', `has ${JSON.stringify(sign)} in "${name}". ${advice}`);
      }
      return [name.toLowerCase(), text];
    }),
  );
}

async function authorization({ parameters, context }: Call): Promise<{ authorization?: string }> {
  const name = optionalText(parameters, 'secret', 'credentials')?.replace(/^\$?uri:secret:/, '');
  if (!name) return {};
  const secret = asWords(await context.fetch(`$uri:secret:${name}`)).trim();
  return { authorization: /^\w+ \S/.test(secret) ? secret : `Bearer ${secret}` };
}

function bodyOf(method: Method, parameters: Parameters, type = ''): unknown {
  if (method === 'get') return undefined;
  const body = escapedBody(
    tracedAt(parameters, 'body' in parameters || method === 'delete' ? 'body' : 'input'),
    type,
  );
  if (!isMap(body) || !/x-www-form-urlencoded/i.test(type))
    return (type ? body : detectJson(body)) ?? undefined;
  const fields = Object.entries(body).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, asWords(value ?? '')]),
  );
  return new URLSearchParams(fields).toString();
}

/** In a form's fields, XML or HTML that the pipeline has written as text, a value adds no field or element. */
function escapedBody(traced: Traced, type: string): unknown {
  if (!traced.origin || traced.origin.isOwn) return traced.value;
  const pieces = piecesOf(traced);
  if (wholeValue(pieces)) return traced.value;
  if (/x-www-form-urlencoded/i.test(type)) return writeValues(pieces, ({ value }) => encodeComponent(value));
  const isMarkup = type ? /xml|html/i.test(type) : /^\s*<[\w?!]/.test(outlineOf(pieces));
  return isMarkup ? writeMarkup(pieces) : traced.value;
}

async function contentOf(reply: unknown, url: string, parameters: Parameters): Promise<unknown> {
  if (!(reply instanceof Blob) || flag(parameters, 'passthru')) return reply ?? null;
  if (reply.size === 0) return null;
  const forced = optionalText(parameters, 'forceContentType');
  const type = forced ?? reply.type;
  const isJson = /json/i.test(type) || (!forced && /\.json($|[?#])/i.test(url));
  if (!isJson && !TEXT_TYPE.test(type)) return reply.slice(0, reply.size, type);
  const text = await fileText(reply, url);
  if (isJson) return parseJson(text, url);
  return forced ? text : detectJson(text);
}
