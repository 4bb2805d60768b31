import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseBackup } from '../../../src/automation/store/backup-reader.js';
import { ExactNumber } from '../../../src/core/exact-number.js';
import { openStore } from './store.js';

const sample = (path: string) => readFileSync(`test/${path}.json`, 'utf8');
const bytesOf = async (blob: Blob) => Buffer.from(await blob.arrayBuffer());

/** An export with records of every table. */
function fullBackup() {
  const workflow = Object.entries(JSON.parse(sample('automation/workflow/stored-format-1')));
  const notifications = JSON.parse(sample('automation/notifications/stored-format-1'));
  const backup = JSON.parse(sample('backends/local/export-v1'));
  backup.entries.push(
    ...workflow.map(([key, value]) => ({ table: 'workflow', key, value })),
    ...notifications.filter(({ table }) => table === 'notifications'),
    { table: 'log', key: 'l', value: { time: '2026-01-01T00:00:00Z', code: 'pipeline', message: 'No' } },
    { table: 'functions', key: 'f', value: { version: 1, name: 'f', code: '', status: 'ok' } },
  );
  return backup;
}

test('a damaged record is named, and nothing of its file is imported', async () => {
  const damages: [string, (entry: any) => unknown, RegExp][] = [
    ['global/a', ({ value }) => (value.content = '{"name":'), /not valid JSON/],
    ['global/a', ({ value }) => delete value.uuid, /"value.uuid" is missing/],
    ['global/a', ({ value }) => (value.updated = 'today'), /"value.updated"/],
    ['global/a', ({ value }) => (value.tags = ['x']), /"value.tags"/],
    ['global/a', ({ value }) => (value.attachments = [{ name: 'x' }]), /attachments.0/],
    ['global/a', ({ value }) => (value.path = 'global/b'), /not its key/],
    ['global/a', (entry) => (entry.key = entry.value.path = 'global/a*'), /no property path/],
    ['global/a', (entry) => (entry.table = 'events'), /no table/],
    ['global/file', ({ files }) => (files[0].base64 = 'a!k='), /base64/],
    ['global/file', ({ files }) => (files[0].base64 = 'aGk'), /base64/],
    ['global/file', ({ files }) => (files[0].at = ['type']), /no place/],
    ['global/file', (entry) => delete entry.files, /"value.content"/],
    ['task/', ({ value }) => delete value.data.candidateGroups, /candidateGroups/],
    ['instance/', (entry) => (entry.value = null), /wrong kind/],
    ['comments/', ({ value }) => (value.data = {}), /"value.data"/],
    ['latest/', ({ value }) => (value.format = 99), /newer/],
    ['message/', ({ value }) => delete value.message, /"value.message"/],
    ['l', (entry) => (entry.value = 'text'), /wrong kind/],
  ];
  const { run, put } = openStore();
  await put('global/own', 1);
  const before = await (await run('store.export')).text();
  for (const [start, damage, reason] of damages) {
    const backup = fullBackup();
    const entry = backup.entries.findLast(({ key }) => key.startsWith(start));
    damage(entry);
    const file = new Blob([JSON.stringify(backup)]);
    const { message } = await run('store.import', { file, replace: true }).catch((error) => error);
    assert.match(message, reason);
    assert.ok(message.includes(`(${entry.key})`), message);
  }
  const whole = JSON.stringify(fullBackup());
  for (const [text, reason] of [
    [whole.slice(0, -3), /ends too soon/],
    [whole.replace('"created":1,', '"created":1 1,'), /entry 1 \(global\/a\) is not valid JSON/],
    ['', /is empty/],
  ] as const) {
    await assert.rejects(run('store.import', { file: new Blob([text]), replace: true }), reason);
  }
  assert.equal(await (await run('store.export')).text(), before);
  await run('store.import', { file: new Blob([whole]) });
  assert.doesNotMatch(await (await run('store.export')).text(), /faulty/);
});

test('files of several pieces, exact numbers and a faulty record all come back', async () => {
  const source = openStore({ 'global/broken.json': '{"a":' });
  const bytes = Buffer.alloc(7_000_001, 'seven é');
  const log = { time: '2026-01-01T00:00:00Z', code: '', message: '', id: new ExactNumber('1e400') };
  await source.put('global/tmp/upload', new File([bytes], 'ü.bin'));
  await source.run('property.tag.put', { path: 'global/broken', name: 'a', value: 'b' });
  await source.storage.commit([{ table: 'log', key: 'l', value: log }]);
  const file = await source.run('store.export');
  assert.ok(file.size < bytes.length * 1.4, 'An upload is written once, though it is an attachment too.');

  const { run, get } = openStore();
  await run('store.import', { file });
  assert.ok(bytes.equals(await bytesOf(await get('global/tmp/upload'))));
  assert.ok(
    bytes.equals(await bytesOf(await run('property.attachment.content', { path: 'global/tmp/upload' }))),
  );
  assert.deepEqual(await run('log.list'), [log]);
  assert.equal(await get('global/broken', { as: 'text' }), '{"a":');
});

test('an export is read as JSON.parse reads it, wherever a piece ends', async () => {
  const word = fc.constantFrom('entries', 'base64', 'x', '"', '\\', '\\"]},', 'é😀');
  const value = fc.letrec((tie) => ({
    any: fc.oneof({ maxDepth: 5 }, word, fc.nat(), fc.array(tie('any')), fc.dictionary(word, tie('any'))),
  })).any;
  const agrees = fc.asyncProperty(
    fc.array(value),
    value,
    fc.nat(2),
    fc.nat(),
    async (entries, other, indent, cut) => {
      const text = JSON.stringify({ other, entries, last: other }, null, indent);
      const padding = Buffer.alloc(4 * 1024 * 1024 - (cut % text.length), ' ');
      assert.deepEqual(await parseBackup(new Blob([padding, text])), JSON.parse(text));
    },
  );
  await fc.assert(agrees, { seed: 11, numRuns: 60 });
});

test('an export that an editor has saved in another way is imported too', async () => {
  const text = sample('backends/local/export-v1');
  const saved = [
    `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    text.replace('"entries": [', '"entries": [ // one "quote\n'),
    text.replace('aGk=', 'aGk\\u003d'),
  ];
  for (const content of saved) {
    const { run, get } = openStore();
    await run('store.import', { file: new Blob([content]) });
    assert.equal(await get('global/file', { as: 'text' }), 'hi');
  }
});

test('an export of version 2 is imported, and exported the same', async () => {
  const { run } = openStore();
  const text = sample('backends/local/export-v2');
  await run('store.import', { file: new Blob([text]) });
  assert.deepEqual(JSON.parse(await (await run('store.export')).text()), JSON.parse(text));
});
