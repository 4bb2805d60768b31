import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { serve } from './http-server.js';

const strong = (version) => `"${version}"`;
const weak = (version) => `W/"${version}"`;

/** How servers and proxies treat tags: what a read `shows`, and what `If-Match` must be, if it is `checked`. */
const SERVERS = {
  'a strong tag': { shows: strong, checked: strong, tagsWrites: true },
  'a strong tag that is never checked': { shows: strong },
  'a weak tag': { shows: weak, checked: strong, tagsWrites: true },
  'a weak tag that is demanded back': { shows: weak, checked: weak, demands: true },
  'a weakened tag that is demanded back': { shows: weak, checked: strong, demands: true },
  'a tag with a suffix': { shows: (version) => `"${version}-gzip"`, checked: strong, tagsWrites: true },
  'a tag that a proxy makes anew each time': { shows: (_version, count) => `"p${count}"`, checked: strong },
  'no tag on the reply to a write': { shows: strong, checked: strong },
  "the tag of the reply's own text": { shows: weak, says: 'OK' },
};

async function record(t, { shows, checked, demands, tagsWrites, says }: any) {
  const state = { version: 1, stored: { name: 'Ada', city: 'Bath' } as any };
  const change = (value) => (state.stored = value && { ...value, changed: ++state.version });
  let count = 0;
  const served = await serve(t, ({ method, headers, body }) => {
    if (!state.stored) return { status: 404 };
    if (method === 'GET')
      return { body: JSON.stringify(state.stored), headers: { etag: shows(state.version, ++count) } };
    const match = headers['if-match'];
    if (demands && !match) return { status: 428 };
    if (checked && match && match !== checked(state.version)) return { status: 412 };
    change(method === 'PUT' ? JSON.parse(body) : undefined);
    if (says) return { body: says, headers: { etag: 'W/"ok"' } };
    return { status: 204, headers: tagsWrites ? { etag: strong(state.version) } : {} };
  });
  const put = (body, base) => served.fetcher('/r', { method: 'put', body, base });
  return { ...served, state, change, put };
}

for (const [name, server] of Object.entries(SERVERS)) {
  describe(`with ${name}`, () => {
    test('three saves in a row go through, though the server adds to the record', async (t) => {
      const { fetcher, state, put } = await record(t, server);
      let base = await fetcher('/r');
      for (const body of [{ name: 'A' }, { name: 'B' }, { name: 'C' }]) {
        await put(body, base);
        base = body;
      }
      assert.deepEqual([state.stored.name, state.version], ['C', 4]);
    });

    for (const saves of [0, 1]) {
      test(`another's change after ${saves} saves is a conflict, for a put and a delete`, async (t) => {
        const { fetcher, state, change, put } = await record(t, server);
        const [loaded, edited] = [await fetcher('/r'), { name: 'A', city: 'Bath' }];
        if (saves) await put(edited, loaded);
        change({ ...state.stored, city: 'York' });
        const base = saves ? edited : loaded;
        await assert.rejects(put({ name: 'B' }, base), { code: 'conflict', outcome: 'conflict' });
        await assert.rejects(fetcher('/r', { method: 'delete', base }), { code: 'conflict' });
        assert.equal(state.stored.city, 'York');
      });
    }

    test('a record that was deleted meanwhile is not brought back', async (t) => {
      const { fetcher, change, put, requests } = await record(t, server);
      const base = await fetcher('/r');
      change(undefined);
      await assert.rejects(put({}, base), { code: 'conflict' });
      assert.ok(requests.every(({ method }) => method === 'GET'));
    });
  });
}

test('the edit after a deliberate overwrite is guarded again', async (t) => {
  const { fetcher, change, put } = await record(t, SERVERS['a weak tag']);
  await fetcher('/r');
  const mine = { name: 'A' };
  await put(mine, undefined);
  change({ name: 'Theirs' });
  await assert.rejects(put({ name: 'B' }, mine), { code: 'conflict' });
});

test('a file is guarded like a record, from one save to the next', async (t) => {
  let [version, stored] = [1, '<a/>'];
  const { fetcher } = await serve(t, ({ method, body }) => {
    if (method === 'GET') return { body: stored, headers: { etag: weak(version++) } };
    stored = body;
    return { status: 204 };
  });
  const [first, second] = [new Blob(['<b/>']), new Blob(['<c/>'])];
  await fetcher('/', { method: 'put', body: first, base: await fetcher('/', { as: 'blob' }) });
  await fetcher('/', { method: 'put', body: second, base: first });
  stored = '<d/>';
  await assert.rejects(fetcher('/', { method: 'put', body: first, base: second }), { code: 'conflict' });
});

test('a change between the check and the write is caught by a strong tag', async (t) => {
  let [version, reads] = [1, 0];
  const { fetcher, requests } = await serve(t, ({ method, headers }) => {
    if (method !== 'GET') return { status: headers['if-match'] === strong(version) ? 204 : 412 };
    const reply = { body: `{"version":${version}}`, headers: { etag: strong(version) } };
    if (++reads === 2) version++;
    return reply;
  });
  await assert.rejects(fetcher('/', { method: 'put', body: {}, base: await fetcher('/') }), {
    code: 'conflict',
  });
  assert.equal(requests.filter(({ method }) => method === 'PUT').length, 1);
});

test('if the record cannot be read again, only a strong tag lets the write go', async (t) => {
  let isDown = false;
  const { fetcher, requests } = await serve(t, ({ method, path }) => {
    if (method !== 'GET') return { status: 204 };
    return isDown
      ? { status: 502 }
      : { body: '{}', headers: { etag: (path === '/weak' ? weak : strong)(1) } };
  });
  const bases = [await fetcher('/weak'), await fetcher('/strong')];
  isDown = true;
  await assert.rejects(fetcher('/weak', { method: 'put', body: {}, base: bases[0] }), { outcome: 'refused' });
  await fetcher('/strong', { method: 'put', body: {}, base: bases[1] });
  const writes = requests.filter(({ method }) => method === 'PUT');
  assert.deepEqual(
    writes.map(({ path, headers }) => [path, headers['if-match']]),
    [['/strong', '"1"']],
  );
});

test('an edit of a record that has since changed is a conflict', async (t) => {
  let version = 1;
  const { fetcher } = await serve(t, ({ method, headers }) => {
    if (headers['if-match'] && headers['if-match'] !== `"${version}"`) return { status: 412 };
    return method === 'PUT'
      ? { status: 204, headers: { etag: `"${++version}"` } }
      : { body: `{"version":${version}}`, headers: { etag: `"${version}"` } };
  });
  const put = (body, base) => fetcher('/7', { method: 'put', body, base });
  const [loaded, first, second] = [await fetcher('/7'), { a: 1 }, { a: 2 }];
  await put(first, loaded);
  await put(second, first);
  await assert.rejects(put({}, loaded), { code: 'conflict', status: 412 });
  await assert.rejects(put({}, first), { code: 'conflict' });
  await put({}, undefined);
});

test("neither a weak tag nor another record's tag is sent", async (t) => {
  const { fetcher, requests } = await serve(t, ({ path }) => ({
    body: '{}',
    headers: { etag: path === '/weak' ? 'W/"1"' : '"1"' },
  }));
  await fetcher('/weak', { method: 'put', body: {}, base: await fetcher('/weak') });
  await fetcher('/copy', { method: 'put', body: {}, base: await fetcher('/strong') });
  assert.deepEqual(
    requests.filter(({ headers }) => 'if-match' in headers),
    [],
  );
});

test('409 is a conflict only for a put with a base', async (t) => {
  const { fetcher } = await serve(t, () => ({ status: 409 }));
  await assert.rejects(fetcher('/', { method: 'put', body: {}, base: {} }), { code: 'conflict' });
  await assert.rejects(fetcher('/', { method: 'post', body: {} }), { code: 'status' });
});

test('a 409 that names fields is a refusal', async (t) => {
  const body = { errors: [{ pointer: '#/email', detail: 'Taken' }] };
  const { fetcher } = await serve(t, () => ({ status: 409, body: JSON.stringify(body) }));
  await assert.rejects(fetcher('/', { method: 'put', body: {}, base: {} }), { outcome: 'refused', body });
});
