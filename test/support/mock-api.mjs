import { randomUUID } from 'node:crypto';
import { json, text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

function parseBody(body, { 'content-type': type = '' }) {
  try {
    return type.includes('json') ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}

async function send(response, { status = 200, json, body, headers, delay }) {
  if (delay) await setTimeout(delay);
  response.setHeader('cache-control', 'no-store');
  if (json !== undefined) response.setHeader('content-type', 'application/json');
  response.writeHead(status, headers).end(json === undefined ? body : JSON.stringify(json));
}

/** Answers requests from a table of routes, and records them. `Routes` in api.ts describes the table. */
export class MockApi {
  #routes;
  #log = [];

  constructor(routes) {
    this.#routes = new Map(Object.entries(routes));
  }

  requests(path) {
    return this.#log.filter((entry) => entry.path === path).map(({ request }) => request);
  }

  async answer(incoming, response, url = incoming.url) {
    const [path, search] = url.split(/\?(.*)/);
    const { method, headers } = incoming;
    const query = Object.fromEntries(new URLSearchParams(search));
    const body = await text(incoming).catch(() => undefined);
    if (body === undefined) return; // The client gave up.
    const turn = this.requests(path).length;
    this.#log.push({ path, request: { method, body: parseBody(body, headers), headers, query } });
    const replies = [this.#routes.get(path) ?? { status: 404 }].flat();
    await send(response, replies[turn] ?? replies.at(-1));
  }
}

/** The server side of api.ts, as middleware for the test runner. */
export function mockApiMiddleware() {
  const apis = new Map();
  return async (context, next) => {
    const [, kind, id, rest] = /^\/mock-(api|log)\/([\w-]+)(.*)$/.exec(context.url) ?? [];
    if (context.url === '/mock-api') {
      const newId = randomUUID();
      apis.set(newId, new MockApi(await json(context.req)));
      context.body = { id: newId };
    } else if (!apis.has(id)) {
      await next();
    } else if (kind === 'log') {
      context.body = apis.get(id).requests(context.query.path);
    } else {
      context.respond = false;
      await apis.get(id).answer(context.req, context.res, rest);
    }
  };
}
