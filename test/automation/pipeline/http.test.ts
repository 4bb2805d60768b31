import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import test, { after } from 'node:test';
import { command, open, run } from './backend.js';

const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  const body = await text(request);
  if (url === '/image') return response.writeHead(200, { 'content-type': 'image/png' }).end('png');
  response.writeHead(url === '/gone' ? 410 : 201, { 'content-type': 'application/json', 'x-mill': 'weir' });
  response.end(JSON.stringify({ method, url, headers, body }));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close().closeAllConnections());
const origin = `http://127.0.0.1:${(server.address() as any).port}`;

test('the body, headers and secret of a request', async () => {
  const step = { 'http.patch': { url: `${origin}/a`, headers: 'X-One: a, b, x-two: 2', secret: 'mill' } };
  const { method, headers, body } = await open({ secrets: { mill: 't0ken' } }).run({
    body: { kg: 1 },
    pipeline: [step],
  });
  assert.deepEqual(
    [method, headers['x-one'], headers['x-two'], headers.authorization, body],
    ['PATCH', 'a, b', '2', 'Bearer t0ken', '{"kg":1}'],
  );
  const form = {
    url: origin,
    headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
    body: { a: 'b&c' },
  };
  assert.equal((await command('http.post', form)).body, 'a=b%26c');
});

test('a value stays within its parameter or header', async () => {
  assert.equal(
    (await run({ body: 'a&b=c', pipeline: [{ 'http.get': `${origin}/?q=\${body}` }] })).url,
    '/?q=a%26b%3Dc',
  );
  await assert.rejects(command('http.get', { url: origin, headers: { a: 'b\r\nc: d' } }), /line break/);
  await assert.rejects(command('http.get', { url: '$uri:secret:mill' }), /web address/);
});

test('replies', async () => {
  const { statusCode, headers } = await command('http.get', { url: origin, includeResponse: true });
  assert.deepEqual([statusCode, headers['x-mill']], [201, 'weir']);
  await assert.rejects(run([{ 'http.get': `${origin}/gone` }]), { status: 410 });
  assert.equal((await command('http.get', { url: `${origin}/gone`, ignoreErrorStatus: true })).url, '/gone');
  assert.equal((await command('http.get', { url: `${origin}/image` })).type, 'image/png');
  assert.equal(await command('http.get', { url: `${origin}/image`, forceContentType: 'text/plain' }), 'png');
});
