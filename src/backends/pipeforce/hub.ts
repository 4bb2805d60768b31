import { OmniError } from '../../core/errors.js';
import { isExact, isList, isObject, textOf, type Json } from '../../core/json.js';
import { encodeText } from '../../core/table/row-template.js';
import type { Fetcher, FetchInit } from '../../core/uri/fetcher.js';
import { httpBackend } from '../http.js';
import type { PipeforceOptions } from './index.js';
import { readReply, refusalOf } from './replies.js';

/** A parameter that an app's author wrote as PEL, for the hub to evaluate. All others are data. */
export class Expression {
  constructor(readonly text: string) {}

  toJSON(): string {
    return this.text;
  }
}

export type Parameters = Readonly<Record<string, unknown>>;

/** What the requests that answer one URI have in common. */
export interface Call extends Pick<FetchInit, 'signal'> {
  readonly uri: string;
}

export type Request = Call & Pick<FetchInit, 'method' | 'body' | 'as' | 'onProgress'>;

export const EXPRESSION_START = /[$#]\{/;

/** The parameters whose evaluation a command lets us turn off, and the switch for it. */
const SWITCHES = new Map([
  ['property.schema.put', { parameter: 'value', off: 'evalValue' }],
  ['function.run', { parameter: 'args', off: 'evalArgs' }],
]);

/** The HTTP API of one hub. Each request goes to its address, so the token goes nowhere else. */
export class Hub {
  private readonly http: Fetcher;
  private readonly api: string;

  constructor(readonly options: PipeforceOptions) {
    this.api = apiAddress(options.url);
    this.http = httpBackend({
      url: this.api,
      headers: async (): Promise<Record<string, string>> => {
        const authorization = await this.authorization();
        return authorization ? { authorization } : {};
      },
    });
  }

  async authorization(): Promise<string | undefined> {
    const { token } = this.options;
    const text = (typeof token === 'function' ? await token() : token)?.trim();
    if (!text) return undefined;
    return text.includes(' ') ? text : `Bearer ${text}`;
  }

  /** Runs a command. With `method: 'get'`, parameters that a query can hold go there. */
  command(name: string, given: Parameters, request: Request): Promise<unknown> {
    if (!/^[a-z][\w.:-]*$/i.test(name)) {
      throw new OmniError('uri', `${request.uri}: "${name}" is not the name of a command.`, request);
    }
    const guard = SWITCHES.get(name);
    const all: Parameters = { ...(guard && { [guard.off]: false }), ...given };
    const entries = Object.entries(all).filter(([, value]) => value !== undefined);
    const parameters = Object.fromEntries(entries);
    const path = `command/${name}`;

    if (entries.some(([key, value]) => key !== guard?.parameter && looksLikeCode(value))) {
      // The hub evaluates a parameter, but not the input that the parameter points to.
      const pointers = entries.map(([key, value]): [string, unknown] => {
        if (!/^\w+$/.test(key)) throw new OmniError('uri', `"${key}" is not a parameter's name.`, request);
        return [key, isScalar(value) && !looksLikeCode(value) ? value : `\${body['${key}']}`];
      });
      return this.send(path, Object.fromEntries(pointers), { ...request, method: 'post', body: parameters });
    }
    if (request.method === 'get' && entries.every(([, value]) => isScalar(value))) {
      return this.send(path, parameters, request);
    }
    return this.send(path, { params: 'body' }, { ...request, method: 'post', body: parameters });
  }

  /** A command that only reads. */
  ask(name: string, parameters: Parameters, { uri, signal }: Call): Promise<unknown> {
    return this.command(name, parameters, { uri, signal, method: 'get' });
  }

  tell(name: string, parameters: Parameters, { uri, signal }: Call): Promise<unknown> {
    return this.command(name, parameters, { uri, signal, method: 'post' });
  }

  async send(path: string, query: Parameters, request: Request): Promise<unknown> {
    const { uri, method = 'get', body, as, signal, onProgress } = request;
    const pairs = Object.entries(query).map(([key, value]) => {
      const text = value instanceof Expression ? value.text : textOf(value as Json);
      return `${encodeText(key)}=${encodeText(text)}`;
    });
    const address = `${this.api}/${path}${pairs.length ? '?' : ''}${pairs.join('&')}`;
    const reply = await this.http(address, { method, body, signal, onProgress, as: 'blob' }).catch(
      (error: unknown) => Promise.reject(refusalOf(error as OmniError, uri, this.api)),
    );
    return as === 'blob' ? reply : readReply(reply as Blob, uri, as);
  }
}

function apiAddress(url: string): string {
  try {
    const page = typeof document === 'undefined' ? undefined : document.baseURI;
    const { origin, pathname, protocol } = new URL(url, page);
    if (url && /^https?:$/.test(protocol))
      return `${origin}${pathname.replace(/(\/api\/v3)?\/*$/, '')}/api/v3`;
  } catch {
    // What is no URL at all gets the same answer.
  }
  throw new OmniError('config', `The address of the hub, "${url}", is not an http or https URL.`);
}

function isScalar(value: unknown): boolean {
  return value instanceof Expression || isExact(value) || typeof value !== 'object';
}

function looksLikeCode(value: unknown): boolean {
  if (value instanceof Expression) return false;
  if (typeof value === 'string') return EXPRESSION_START.test(value);
  return (isObject(value) || isList(value)) && EXPRESSION_START.test(JSON.stringify(value));
}
