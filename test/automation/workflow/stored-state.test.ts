import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { engineWith } from './engine.js';

// Of three branches, one waits at the join, one at a user task and one with an incident.
const SAMPLE = JSON.parse(readFileSync(new URL('stored-format-1.json', import.meta.url), 'utf8'));

async function opened(change = (key, value) => value) {
  const storage = new MemoryStorage();
  await storage.commit(
    Object.entries(SAMPLE).map(([key, value]) => ({ table: 'workflow', key, value: change(key, value) })),
  );
  return engineWith(undefined, {
    storage,
    commands: { 'host.book': { run: () => null } },
    pipelines: { book: 'pipeline:\n  - host.book\n' },
  });
}

test('a process that was stored in format 1 runs to its end', async () => {
  const engine = await opened();
  const [{ id, incidents }] = await engine.run('instances');
  assert.deepEqual(await engine.open({ filter: 'Bills' }), ['bill']);
  assert.equal((await engine.run('comment.list', { processInstanceId: id }))[0].message, 'Packed');
  await engine.run('incident.retry', { incidentId: incidents[0].id });
  await engine.as('bo').on('bill', 'complete');
  await engine.as('di').on('ship', 'complete');
  assert.deepEqual(await engine.run('instances'), []);
});

test('a newer format is refused and left as it is', async () => {
  const engine = await opened((key, value) => (key.startsWith('tokens/') ? { ...value, format: 2 } : value));
  const before = await engine.storage.list('workflow', '');
  await assert.rejects(engine.as('bo').on('bill', 'complete'), { code: 'storage', message: /format 2/ });
  assert.deepEqual(await engine.storage.list('workflow', ''), before);
});
