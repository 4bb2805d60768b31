import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { globMatcher } from '../../../src/automation/store/glob.js';
import { sweepUploads } from '../../../src/automation/store/uploads.js';
import { openStore } from './store.js';

test('JSON, text and files come back as they were put', async () => {
  const { put, get } = openStore();
  const record = JSON.parse('{"__proto__":{"a":1},"note":"${1 + 1}"}');
  await put('global/r/ada@example.org', record);
  assert.deepEqual(await get('/pipeforce/ns/global/r/ada@example.org'), record);
  assert.equal(await get('global/r/ada@example.org#note'), '${1 + 1}');
  assert.equal(await get('global/r/ada@example.org@type'), 'application/json');
  await put('global/text', '42');
  assert.equal(await get('global/text'), '42');
  await put('global/json', '{ "a": 1 }');
  assert.deepEqual(
    [await get('global/json'), await get('global/json', { as: 'text' })],
    [{ a: 1 }, '{ "a": 1 }'],
  );
  await put('global/file', new File(['%PDF'], 'a.pdf', { type: 'application/pdf' }));
  const file = await get('global/file', { as: 'blob' });
  assert.deepEqual([file.name, file.type, await file.text()], ['a.pdf', 'application/pdf', '%PDF']);
  await assert.rejects(get('global/none'), { status: 404 });
  for (const path of ['global//a', 'global/a/', 'global/../a', 'global/*'])
    await assert.rejects(put(path, 1), { code: 'uri' });
});

test('posted records list in the order of their making, and rows know their uuid', async () => {
  const { put, run } = openStore();
  const uuids = [];
  for (let n = 0; n < 50; n++) uuids.push((await put('global/p/', { n }, { method: 'post' })).uuid);
  const rows = await run('property.value.list', { pattern: 'global/p/*' });
  assert.deepEqual(
    rows,
    uuids.map((_, n) => ({ n })),
  );
  assert.deepEqual(
    rows.map(({ uuid }) => uuid),
    uuids,
  );
  const query = { from: 'global/p/*', where: 'n >= 47', select: 'n * 2' };
  assert.deepEqual(await run('property.value.expression', query), [94, 96, 98]);
  assert.equal(await run('property.value.expression', { ...query, aggregate: 'values.size()' }), 3);
});

test('of two edits from one base, one is refused', async () => {
  const { put, get } = openStore();
  await put('global/a', { n: 0 });
  const outcomes = await Promise.allSettled([1, 2].map((n) => put('global/a', { n }, { base: { n: 0 } })));
  assert.deepEqual(
    outcomes.map((one) => one.reason?.code),
    [undefined, 'conflict'],
  );
  await assert.rejects(get('global/a', { method: 'delete', base: { n: 0 } }), { code: 'conflict' });
  await get('global/a', { method: 'delete', base: { n: 1 } });
  await assert.rejects(put('global/a', {}, { base: { n: 1 } }), /been deleted/);
});

test('a glob finds just the paths that its regular expression matches', async () => {
  const names = (...choices: string[]) =>
    fc.array(fc.constantFrom(...choices), { minLength: 1, maxLength: 4 });
  const cases = fc.asyncProperty(
    fc.array(names('a', 'ab', 'b')),
    names('a', 'b', '*', 'a*', '*b', '**'),
    async (all, parts) => {
      const { put, run } = openStore();
      const paths = [...new Set(all.map((path) => path.join('/')))].sort();
      for (const path of paths) await put(path, 1);
      const source = parts.map((part, at) =>
        part === '**' ? `(\\w+/)${at === parts.length - 1 ? '+' : '*'}` : `${part.replace('*', '\\w*')}/`,
      );
      const found = await run('property.list', { pattern: parts.join('/') });
      assert.deepEqual(
        found.map(({ path }) => path),
        paths.filter((path) => new RegExp(`^${source.join('')}$`).test(`${path}/`)),
      );
    },
  );
  await fc.assert(cases, { seed: 7, numRuns: 100 });
  assert.equal(globMatcher(`${'*a'.repeat(50)}b`)('a'.repeat(1000)), false);
});

test('static files lie under the stored data', async () => {
  const form = 'global/app/x/form/a';
  const { get, put, run, requests } = openStore({
    [`${form}.json`]: Buffer.from('\ufeff{ "title": "Büro", /* note */ }', 'utf16le'),
    'global/app/x/pipeline/p.pi.yaml': 'pipeline: []',
    'global/app/x/form/gone.json': '',
  });
  assert.deepEqual(await get(form), { title: 'Büro' });
  assert.deepEqual(await get(`${form}.json`), { title: 'Büro' });
  assert.equal(requests.length, 2);
  assert.equal(
    (await run('property.get', { path: 'global/app/x/pipeline/p' })).type,
    'application/yaml; type=pipeline',
  );
  await assert.rejects(get('global/app/x/form/gone'), { message: /gone\.json/, status: undefined });
  await put(form, { title: 'Mine' }, { base: { title: 'Büro' } });
  assert.deepEqual(await run('property.value.list', { pattern: 'global/app/*/form/a' }), [{ title: 'Mine' }]);
  await run('property.delete', { pattern: form });
  assert.equal(await run('property.exists', { path: form }), false);
  await run('property.revert', { pattern: '**' });
  assert.deepEqual(await get(form), { title: 'Büro' });
});

test('tags and attachments outlast a new value and a move', async () => {
  const { run, put, get, context } = openStore();
  const path = 'global/a';
  assert.deepEqual(await run('property.schema.put', { path, value: 1, tags: { a: 'b' } }), {
    result: 'create',
  });
  assert.deepEqual(await run('property.schema.put', { path, value: 2, existStrategy: 'skip' }), {
    result: 'skip',
  });
  await assert.rejects(
    run('property.schema.put', { path, value: 2, existStrategy: 'error' }),
    /exists already/,
  );
  await run('property.tag.put', { path, name: 'c', value: 'd' });
  await run('property.attachment.put', {
    path,
    content: { name: 'n.txt', contentEncoding: 'base64', content: btoa('hi') },
  });
  await put(path, 3);
  await run('property.move', { from: path, to: 'global/b' });
  assert.deepEqual(await run('property.tag.list', { path: 'global/b' }), { a: 'b', c: 'd' });
  assert.equal(await get('global/b@attachments.size()'), 1);
  assert.equal(await context.fetch('$uri:attachment:global/b/n.txt', { as: 'text' }), 'hi');
  await assert.rejects(get(path), { status: 404 });
  await assert.rejects(run('property.delete'), /"pattern" is missing/);
});

test('a text falls back from the region to the language to English', async () => {
  const { context, run } = openStore({
    'global/app/x/i18n/en/form.json': '{"a":"A","b":"B","c":{"d":"D"}}',
    'global/app/x/i18n/de/form.json': '{"a":"de A","b":"de B"}',
    'global/app/x/i18n/de-CH/form.json': '{"a":"ch A"}',
    'global/app/io.pipeforce.common/i18n/en/portal.json': '{"home":"Home"}',
  });
  const text = (key: string) => context.fetch(`$uri:i18n:${key}?locale=de-CH`);
  assert.deepEqual(await Promise.all(['x/form/a', 'x/form/b', 'x/form/c.d', 'home'].map(text)), [
    'ch A',
    'de B',
    'D',
    'Home',
  ]);
  await assert.rejects(text('x/form/constructor'), { status: 404 });
  assert.deepEqual(await run('i18n.messages', { app: 'x', context: 'form', locale: 'de' }), {
    a: 'de A',
    b: 'de B',
    'c.d': 'D',
  });
});

test('users and secrets come from the options', async () => {
  const [ada, bob] = [{ username: 'ada' }, { username: 'bob', groups: ['sales'] }];
  const { context, run } = openStore(undefined, { user: ada, users: [bob], secrets: { KEY: 'k' } });
  assert.deepEqual([await context.fetch('$uri:user:'), await context.fetch('$uri:user:bob')], [ada, bob]);
  assert.deepEqual(await run('iam.group.members', { name: 'sales' }), [bob]);
  assert.deepEqual(
    [await context.fetch('$uri:secret:KEY:x'), await context.fetch('$uri:secret:NONE:x:y')],
    ['k', 'x:y'],
  );
  assert.equal(await openStore().context.fetch('$uri:user:'), null);
});

test('after a day, only the uploads that something names are left', async (t) => {
  const { put, run, context } = openStore();
  const [kept, drafted, abandoned, fresh] = [1, 2, 3, 4].map(() => `global/tmp/${crypto.randomUUID()}`);
  for (const path of [kept, drafted, abandoned]) await put(path, new Blob(['x']));
  await put('global/record', { file: { content: `$uri:property:${kept}` } });
  const later = Date.now() + 25 * 3600_000;
  t.mock.method(Date, 'now', () => later);
  await put(fresh, new Blob(['x']));
  await sweepUploads(context, () => [drafted]);
  const left = await run('property.list', { pattern: 'global/tmp/*' });
  assert.deepEqual(
    left.map(({ path }) => path),
    [kept, drafted, fresh].sort(),
  );
});

test('an export restores everything, and a faulty one nothing', async () => {
  const source = openStore();
  await source.put('global/a', { files: [], n: 1 });
  await source.put('global/file', new Blob([new Uint8Array([0, 255])], { type: 'image/png' }));
  await source.storage.commit([{ table: 'workflow', key: 'w', value: { list: [new Blob(['x'])] } }]);
  const file = await source.run('store.export');
  const backup = JSON.parse(await file.text());

  const { run, put, get, storage } = openStore();
  await put('global/own', 1);
  const damaged = { ...backup, entries: [...backup.entries, { table: 'properties', key: 'x', value: 1 }] };
  for (const [input, message] of [
    [damaged, /damaged/],
    [{ ...backup, version: 3 }, /newer/],
    ['[]', /not an export/],
  ]) {
    await assert.rejects(run('store.import', { input, replace: true }), message as RegExp);
  }
  assert.equal((await run('property.list')).length, 1);
  await run('store.import', { input: file });
  assert.deepEqual([await get('global/own'), await get('global/a')], [1, { files: [], n: 1 }]);
  assert.deepEqual([...new Uint8Array(await (await get('global/file')).arrayBuffer())], [0, 255]);
  assert.equal(await (await storage.get<any>('workflow', 'w')).value.list[0].text(), 'x');
  await run('store.import', { input: file, replace: true });
  await assert.rejects(get('global/own'), { status: 404 });
});
