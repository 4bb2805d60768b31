import assert from 'node:assert/strict';
import { once } from 'node:events';
import { test } from 'node:test';
import { httpBackend } from '../../src/backends/http.js';
import { serve } from './http-server.js';

test('reads JSON, text and blobs, relative to the folder of `url`', async (t) => {
  const body = Buffer.from('{"a": "ö",}', 'utf16le');
  const { url, requests } = await serve(t, () => ({ body, headers: { 'content-type': 'text/plain' } }));
  const fetcher = httpBackend({ url: `${url}/v1` });
  assert.deepEqual(await fetcher('a'), { a: 'ö' });
  assert.equal(await fetcher('/a', { as: 'text' }), '{"a": "ö",}');
  const blob = await fetcher('a', { as: 'blob' });
  assert.deepEqual([blob.type, Buffer.from(await blob.arrayBuffer())], ['text/plain', body]);
  assert.deepEqual(
    requests.map(({ path }) => path),
    ['/v1/a', '/a', '/v1/a'],
  );
  assert.deepEqual(await fetcher('data:,[1]'), [1]);
});

test('a reply of many chunks arrives whole', async (t) => {
  const rows = Array.from({ length: 50_000 }, (_, index) => `é${index}`);
  const { fetcher } = await serve(t, () => ({ body: JSON.stringify(rows) }));
  assert.deepEqual(await fetcher('/'), rows);
});

test('writes JSON, text and blobs, and succeeds whatever the reply holds', async (t) => {
  const { fetcher, requests } = await serve(t, ({ body }) => ({ body }));
  const shares = [];
  assert.deepEqual(await fetcher('/', { method: 'post', body: { a: 1 } }), { a: 1 });
  assert.equal(await fetcher('/', { method: 'put', body: 'OK' }), 'OK');
  const file = new Blob(['a,b'], { type: 'text/csv' });
  assert.equal(
    await fetcher('/', { method: 'put', body: file, onProgress: (share) => shares.push(share) }),
    'a,b',
  );
  assert.equal(await fetcher('/', { method: 'delete' }), undefined);
  assert.deepEqual(
    requests.map(({ method, headers }) => `${method} ${headers['content-type']}`),
    ['POST application/json', 'PUT text/plain;charset=UTF-8', 'PUT text/csv', 'DELETE undefined'],
  );
  assert.deepEqual(shares, [1]);
});

test('an empty read is an error, unless the server says that there is no content', async (t) => {
  const { fetcher } = await serve(t, ({ path }) => ({ status: Number(path.slice(1)) }));
  assert.equal(await fetcher('/204'), undefined);
  await assert.rejects(fetcher('/200'), { code: 'parse', message: /\/200 is empty/ });
});

test('a redirect to a sign-in page fails a read and a write', async (t) => {
  const { fetcher } = await serve(t, ({ path }) =>
    path === '/login' ? { body: '<!doctype html><form>' } : { status: 302, headers: { location: '/login' } },
  );
  await assert.rejects(fetcher('/people'), { message: /\/people.*sign-in/ });
  await assert.rejects(fetcher('/people', { method: 'post', body: {} }), { message: /\/people.*sign in/ });
});

test("a refusal carries its status, its body and the server's short message", async (t) => {
  const { fetcher } = await serve(t, ({ body }) => ({ status: 422, body }));
  for (const [body, ending] of [
    [{ title: 'Invalid', detail: 'Name is taken', errors: [] }, ': Name is taken'],
    [{ error: { message: 'No' } }, ': No'],
    ['down', ': down'],
    ['<h1>Oops</h1>', '.'],
    ['x'.repeat(1000), '.'],
  ]) {
    const message = `/p answered with status 422${ending}`;
    await assert.rejects(fetcher('/p', { method: 'post', body }), {
      code: 'status',
      status: 422,
      uri: '/p',
      body,
      message,
    });
  }
});

test('a FormData goes as multipart, and search parameters as a form', async (t) => {
  const { fetcher, requests } = await serve(t, () => ({ status: 204 }));
  const body = new FormData();
  body.set('cv', new Blob(['Ada']), 'cv.txt');
  await fetcher('/', { method: 'post', body });
  await fetcher('/', { method: 'post', body: new URLSearchParams({ a: 'b c' }) });
  await fetcher('/', { method: 'post', body: new TextEncoder().encode('bytes') });
  assert.match(requests[0].headers['content-type'], /^multipart\/form-data; boundary=/);
  assert.match(requests[0].body, /filename="cv.txt"[^]*Ada/);
  assert.deepEqual([requests[1].body, requests[2].body], ['a=b+c', 'bytes']);
});

test('long numbers go back as they came', async (t) => {
  const text = '{"id":9007199254740993,"sum":12345678901234567.89}';
  const { fetcher, requests } = await serve(t, () => ({ body: text }));
  const reply = await fetcher('/', { method: 'put', body: await fetcher('/') });
  assert.equal(requests[1].body, text);
  assert.equal(String(reply.id), '9007199254740993');
});

test('configured headers stay with their origin, also when it redirects', async (t) => {
  const other = await serve(t, () => ({ body: '1' }));
  const home = await serve(t, () => ({ status: 307, headers: { location: other.url } }));
  const bearer = httpBackend({ url: home.url, headers: async () => ({ Authorization: 'Bearer a' }) });
  const keyed = httpBackend({ url: home.url, headers: { 'X-Key': 'b' } });
  await bearer(other.url);
  await keyed(other.url);
  await bearer('/');
  await assert.rejects(keyed('/'), { code: 'network' });
  const secrets = ({ requests }) => requests.map(({ headers }) => headers.authorization ?? headers['x-key']);
  assert.deepEqual(secrets(home), ['Bearer a', 'b']);
  assert.deepEqual(secrets(other), [undefined, undefined, undefined]);
});

test('what is not for HTTP is refused by name', async () => {
  const fetcher = httpBackend();
  await assert.rejects(fetcher('$uri:property:a'), {
    code: 'no-backend',
    message: /\$uri:property:a.*omni-provider/,
  });
  for (const uri of ['javascript:1', 'about:blank', 'http://'])
    await assert.rejects(fetcher(uri), { code: 'uri', uri });
});

test('a dropped connection is a network error', async (t) => {
  const { fetcher } = await serve(
    t,
    (_request, response) => void response.write('{"a":', () => response.destroy()),
  );
  await assert.rejects(fetcher('/a'), { code: 'network', message: /\/a failed/ });
});

test('a request can be cancelled', async (t) => {
  const controller = new AbortController();
  const { fetcher, requests } = await serve(t, () => controller.abort());
  await assert.rejects(fetcher('/', { signal: controller.signal }), {
    name: 'OmniError',
    message: /cancelled/,
  });
  await assert.rejects(fetcher('/', { signal: controller.signal }), { message: /cancelled/ });
  assert.equal(requests.length, 1);
});

test('a read that hangs ends', async (t) => {
  const { fetcher, server } = await serve(t, () => undefined);
  const timers = t.mock.method(globalThis, 'setTimeout');
  const read = fetcher('/');
  await once(server, 'request');
  timers.mock.calls.find((call) => call.arguments[1] === 60_000).arguments[0]();
  await assert.rejects(read, { code: 'network', message: /no reply for 60 seconds/ });
});

test('a reply past the limit is refused by its announced length, or while it streams', async (t) => {
  const piece = Buffer.alloc(4_000_000, ' ');
  const closed = [];
  const { fetcher } = await serve(t, ({ path }, response) => {
    closed.push(once(response, 'close'));
    if (path === '/announced') response.setHeader('content-length', 3_000_000_000);
    response.on('drain', () => response.write(piece)).write(piece);
  });
  await assert.rejects(fetcher('announced'), {
    code: 'limit',
    message: /announced .* 200 MB for a document/,
  });
  await assert.rejects(fetcher('announced', { as: 'blob' }), {
    code: 'limit',
    message: /2000 MB for a file/,
  });
  await assert.rejects(fetcher('endless'), { code: 'limit', message: /200 MB/ });
  await Promise.all(closed);
});
