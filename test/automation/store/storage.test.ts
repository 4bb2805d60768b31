import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { entryOf, packed, packedWithBytes } from '../../../src/backends/local/row-format.js';
import { ExactNumber, readJson, writeJson } from '../../../src/core/exact-number.js';
import { openStore } from './store.js';

const ID = new ExactNumber('9007199254740993');

test('the storage in memory lists keys and folders as a search of all would', async () => {
  const key = fc.string({ unit: fc.constantFrom('a', 'b', '/', '\0', 'ü'), maxLength: 5 });
  const changes = fc.array(fc.tuple(key, fc.boolean(), key), { maxLength: 60, size: 'max' });
  const agrees = fc.asyncProperty(changes, async (steps) => {
    const [storage, present] = [new MemoryStorage(), new Set<string>()];
    for (const [key, isKept, prefix] of steps) {
      await storage.commit([{ table: 'log', key, value: isKept ? key : undefined }]);
      present[isKept ? 'add' : 'delete'](key);
      const start = prefix.slice(0, 2);
      const keys = [...present].filter((one) => one.startsWith(start)).sort();
      const folders = new Set(keys.map((one) => one.slice(0, one.indexOf('/', start.length) + 1)));
      assert.deepEqual(
        (await storage.list('log', start)).map(({ value }) => value),
        keys,
      );
      assert.deepEqual(await storage.folders('log', start, 3), [...folders].filter(Boolean).slice(0, 3));
    }
  });
  await fc.assert(agrees, { seed: 7, numRuns: 50 });
});

test('a large commit keeps the keys in order', async () => {
  const storage = new MemoryStorage();
  const keys = Array.from({ length: 3000 }, (_, index) => String((index * 7919) % 3000));
  await storage.commit(keys.map((key) => ({ table: 'log', key, value: key })));
  await storage.commit([{ table: 'log', key: '17', value: undefined }]);
  assert.deepEqual(
    (await storage.list('log', '1')).map(({ key }) => key),
    keys.filter((key) => key.startsWith('1') && key !== '17').sort(),
  );
});

test('exact numbers and files survive each way of storing, and a record that only looks like one stays', async () => {
  const file = new File(['hi'], 'a.txt', { type: 'text/plain' });
  const data = readJson('{"__proto__":[12345678901234567.89],"twin":{"digits":"1"}}');
  const storage = new MemoryStorage();
  for (const value of [ID, { data, id: ID, file, again: [file] }]) {
    const write = { table: 'workflow', key: 'k', value } as const;
    await storage.commit([write]);
    const rows = [packed(write), await packedWithBytes(write)];
    const entries = rows.map((row) => entryOf(structuredClone({ key: 'k', revision: 1, ...row })));
    for (const entry of [...entries, await storage.get('workflow', 'k')] as any[]) {
      assert.equal(writeJson(entry.value), writeJson(value));
      if (value !== ID) assert.equal(await entry.value.again[0].text(), 'hi');
    }
  }
});

test('a property keeps every digit, and a change in the last one is a conflict', async () => {
  const { put, get, run } = openStore();
  await put('global/r/a', { id: ID });
  assert.equal(await get('global/r/a', { as: 'text' }), '{"id":9007199254740993}');
  assert.deepEqual(await run('property.value.list', { pattern: 'global/r/*' }), [{ id: ID }]);
  await assert.rejects(put('global/r/a', 1, { base: { id: 9007199254740992 } }), { code: 'conflict' });
  await put('global/r/a', ID, { base: await get('global/r/a') });
  assert.deepEqual(await get('global/r/*'), [ID]);
});

test('a write by path or by uuid reads no other record, and a uuid is followed through a move', async () => {
  const { put, get, run, storage } = openStore();
  const post = () => put('global/app/a/data/r/', {}, { method: 'post' });
  await put('global/app/a/data/r', 0);
  await get(`uuid:${(await post()).uuid}`);
  const list = storage.list.bind(storage);
  const listed: string[] = [];
  storage.list = async (table, prefix) => {
    const entries = await list<any>(table, prefix);
    listed.push(...entries.map(({ key }) => key).filter((key) => key.includes('/data/')));
    return entries;
  };
  const { uuid } = await post();
  await put(`uuid:${uuid}`, 1);
  await run('property.delete', { pattern: 'global/app/a/data/r' });
  assert.deepEqual(listed, []);
  await run('property.move', { from: `global/app/a/data/r/${uuid}`, to: 'global/moved' });
  assert.equal(await get(`uuid:${uuid}`), 1);
});
