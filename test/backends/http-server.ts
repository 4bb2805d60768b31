import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { httpBackend } from '../../src/backends/http.js';

/** `answer` gives `{ status, headers, body }`, or nothing to leave the request open. */
export async function serve(t, answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const seen = {
      method: request.method,
      path: request.url,
      headers: request.headers,
      body: await text(request),
    };
    requests.push(seen);
    const reply = answer(seen, response);
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, requests, server, fetcher: httpBackend({ url }) };
}
