import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { TestContext } from 'node:test';
import type { BrowserContextOptions } from 'playwright-core';
import { readJson, writeJson } from '../../src/core/exact-number.js';
import { startSite } from '../support/site.js';
import { pageOf, settled } from './embedding-subjects.js';

export const SCHEMA = {
  properties: {
    name: { type: 'string', title: 'Name' },
    city: { type: 'string', title: 'City' },
    uri: { piStyle: { hidden: true, value: '/api/people/${row.id}' } },
    saveUri: { piStyle: { hidden: true, value: '/api/save/${row.id}' } },
  },
};

export const listWith = (config: object, attributes = '') =>
  `<omni-list ${attributes} config='${JSON.stringify({ schema: SCHEMA, input: '/api/people', ...config })}'></omni-list>`;

/** A page with a REST API of people, whose records have ETags. `/api/save/ID` can only be written to. */
export async function openPeople(t: TestContext, body: string, options?: BrowserContextOptions) {
  const rows = readJson(`[{ "id": 9007199254740993, "name": "Ada", "city": "Bonn" },
    { "id": 9007199254740992, "name": "Bo", "city": "Ulm" }]`) as any[];
  const people = new Map(rows.map((row) => [String(row.id), row]));
  const calls: string[] = [];
  const tagOf = (value: unknown) => `"${Buffer.from(writeJson(value)).toString('hex')}"`;

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { method, url = '', headers } = request;
    const [, , folder, id] = url.split('?')[0]!.split('/');
    const sent = await text(request);
    const send = (status: number, value: unknown = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', etag: tagOf(value) })
        .end(writeJson(value));
    calls.push(`${method} ${url}`);
    if (folder === 'other') return send(200);
    if (!id && method === 'GET') return send(200, [...people.values()]);
    if (!id) {
      const added = { ...(readJson(sent) as object), id: people.size + 1 };
      people.set(String(added.id), added);
      return send(201, added);
    }
    if (!people.has(id)) return send(404);
    if (method === 'GET') return folder === 'save' ? send(405) : send(200, people.get(id));
    if (headers['if-match'] && headers['if-match'] !== tagOf(people.get(id))) return send(412);
    if (method === 'DELETE') people.delete(id);
    else people.set(id, readJson(sent));
    return send(200, people.get(id));
  }

  const site = await startSite(t, {
    pages: { '/': pageOf(body) },
    intercept: (request, response) => request.url!.startsWith('/api/') && Boolean(answer(request, response)),
  });
  const page = await site.open('/', options);
  await settled(page);
  return {
    page,
    people,
    calls,
    ada: () => people.get('9007199254740993'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    cell: (name: string) => page.getByRole('cell', { name, exact: true }),
    box: (name: string) => page.getByRole('textbox', { name, exact: true }),
    told: (words: string) => page.locator('omni-list .confirmation').getByText(words).waitFor(),
  };
}
