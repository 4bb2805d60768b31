import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import type { TestContext } from 'node:test';
import { listen } from '../../scripts/listen.mjs';

const ROOT = '/pipeforce/acme/';
const REQUEST_LIMIT = 10_000_000;

export const tokenFor = (claims: object) =>
  `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.signature`;

export const failure = (status: number, message: string, more = {}) =>
  Object.assign(new Error(message), { status, more });

/**
 * A loopback server in the shapes that PIPEFORCE documents. As a hub does, it evaluates parameters: an expression
 * that it does not know gives `EVALUATED`. A test adds commands to `commands`; a pipeline is the command `pipeline`.
 */
export async function startHub(t: TestContext) {
  const properties = new Map<string, any>();
  const requests: any[] = [];
  const find = (path: string) => {
    if (!properties.has(path)) throw failure(404, `Property not found: ${path}`);
    return properties.get(path);
  };
  const envelope = (path: string) => ({ ...find(path), attachments: undefined, path: ROOT + path });
  const matching = (glob: string) => {
    const source = glob.replace(/\*\*?|\./g, (one) => ({ '**': '.*', '*': '[^/]*', '.': '\\.' })[one]!);
    return [...properties.keys()].filter((path) => new RegExp(`^${source}$`).test(path));
  };
  const store = (path: string, value: unknown, type = 'application/json') => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    properties.set(path, { attachments: new Map(), ...properties.get(path), value: text, type });
  };

  const commands: Record<string, (parameters: any, body: any) => unknown> = {
    'body.set': ({ value }) => value,
    'property.get': ({ path }) => envelope(path),
    'property.list': ({ pattern }) => matching(pattern).map(envelope),
    'property.keys': ({ pattern }) => matching(pattern).map((path) => ROOT + path),
    'property.keys.children': ({ pattern }) => {
      const folder = pattern.replace(/\/?\*?$/, '/');
      const child = (path: string) => ROOT + folder + path.slice(folder.length).replace(/\/.*/, '/');
      return [...new Set(matching(`${folder}**`).map(child))];
    },
    'property.value.expression': ({ from }) => matching(from).map((path) => JSON.parse(find(path).value)),
    'property.delete': ({ pattern }) => matching(pattern).forEach((path) => properties.delete(path)),
    'property.schema.put': ({ path, value, type }) => {
      const result = properties.has(path) ? 'update' : 'create';
      store(path, value, type);
      return { result };
    },
    'property.attachment.put': ({ path, name, contentType }, body) =>
      void find(path).attachments.set(name, { name, contentType, chunks: body ? [body] : [] }),
    'property.attachment.chunk.put': ({ path, name, index }, body) =>
      void (find(path).attachments.get(name).chunks[index] = body),
    'property.attachment.list': ({ path }) =>
      [...find(path).attachments.values()].map(({ name, contentType }) => ({ name, contentType })),
    'property.attachment.content': ({ path, name }) => Buffer.concat(find(path).attachments.get(name).chunks),
  };

  function evaluate(value: any, body: any): any {
    if (value && typeof value === 'object') {
      return JSON.parse(JSON.stringify(value), (_, one) =>
        typeof one === 'string' ? evaluate(one, body) : one,
      );
    }
    if (typeof value !== 'string') return value;
    const pointer = /^\$\{body\['(\w+)'\]\}$/.exec(value);
    if (pointer) return body[pointer[1]];
    return value.replace(/[$#]\{(.*?)\}/g, (_, code) => (/^@(user|util)\./.test(code) ? 'ada' : 'EVALUATED'));
  }

  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', 'authorization, content-type');
    if (request.method === 'OPTIONS') return void response.end();
    const { pathname, searchParams } = new URL(request.url!, 'http://hub');
    const { params, ...query } = Object.fromEntries(searchParams);
    const bytes = await buffer(request);
    const type = request.headers['content-type'] ?? '';
    const sent = type.includes('json') ? JSON.parse(String(bytes)) : bytes.length ? bytes : undefined;
    const [written, body] = params === 'body' ? [sent, undefined] : [query, sent];
    const isKept = (key: string) =>
      String(written[{ value: 'evalValue', args: 'evalArgs' }[key]!]) === 'false';
    const parameters = Object.fromEntries(
      Object.entries(written).map(([key, value]) => [key, isKept(key) ? value : evaluate(value, body)]),
    );
    const name = /^\/api\/v3\/(?:command\/(.+)|(pipeline))/.exec(pathname)?.slice(1).find(Boolean) ?? '';
    requests.push({ name, method: request.method, pathname, headers: request.headers, parameters, body });
    try {
      if (bytes.length > REQUEST_LIMIT) throw failure(413, 'Too large');
      if (!commands[name]) throw failure(400, `Command ${name} not found`);
      const result = await commands[name](parameters, body);
      if (result === undefined || typeof result === 'string' || Buffer.isBuffer(result)) response.end(result);
      else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(result));
    } catch ({ status: statusCode = 500, message, more }: any) {
      const error = {
        status: 'error',
        statusCode,
        statusMessage: 'Error',
        value: { statusCode, message, ...more },
      };
      response.writeHead(statusCode, { 'content-type': 'application/json' }).end(JSON.stringify(error));
    }
  });
  const url: string = await listen(server);
  server.unref();
  t.after(() => server.close().closeAllConnections());
  return { url, properties, requests, commands, store, server };
}
