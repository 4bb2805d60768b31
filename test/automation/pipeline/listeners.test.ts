import assert from 'node:assert/strict';
import test from 'node:test';
import { openStore } from '../store/store.js';
import { eventually } from './backend.js';

const APP = 'global/app/mill';

function listening(files?: Record<string, string>) {
  const heard: unknown[] = [];
  const note = { defaultParameter: 'value', run: ({ parameters }) => void heard.push(parameters.value) };
  const store = openStore(files, { commands: { note } });
  const settled = () => eventually(async () => assert.deepEqual(await store.storage.list('events', ''), []));
  return { ...store, heard, settled };
}

const listener = (key: string, ...steps: unknown[]) => ({
  pipeline: [{ 'event.listen': { key, filter: "#{body.target.key.contains('/data/')}" } }, ...steps],
});

test('a static listener hears each spelling of an event, and an edit replaces it', async () => {
  const spellings =
    '${{body.eventKey, body.target.value.kg, body.payload.target.path, body.origin.value.kg}}';
  const { put, heard, settled, requests } = listening({
    [`${APP}/pipeline/a/b.pi.yaml`]: JSON.stringify(listener('property.changed', { note: spellings })),
  });
  for (const kg of [1, 2]) for (const folder of ['data', 'other']) await put(`${APP}/${folder}/1`, { kg });
  await settled();
  await put(`${APP}/pipeline/a/b`, listener('property.updated', { note: 'edited' }));
  await put(`${APP}/data/1`, { kg: 3 });
  await settled();
  assert.deepEqual(heard, [['property.updated', 2, `${APP}/data/1`, 1], 'edited']);
  assert.equal(requests.length, 2);
});

test('topics and events of its own', async () => {
  const { put, run, heard, settled } = listening();
  await put(`${APP}/pipeline/a`, [
    { 'message.listen': 'pipeforce.event.property.*.global.app.mill.data.#' },
    { note: 'topic' },
  ]);
  await put(`${APP}/pipeline/b`, [
    { 'event.listen': { eventKey: 'mill.stopped' } },
    { note: '${body.payload.why}' },
  ]);
  await put(`${APP}/data/x/1`, 1);
  await settled();
  await run('event.send', { key: 'mill.stopped', payload: { why: '${1}' } });
  await settled();
  assert.deepEqual(heard, ['topic', '${1}']);
});

test('a listener that fails, cannot be read or is missing is logged, and stops no other', async () => {
  const { put, get, run, heard, settled } = listening({
    [`${APP}/pipeline/a.json`]: JSON.stringify(listener('property.created', { error: 'jammed' })),
    [`${APP}/pipeline/b.yaml`]: 'pipeline:\n - event.listen: property.created\n - [',
    [`${APP}/pipeline/c.yaml`]: '',
    [`${APP}/pipeline/d.json`]: JSON.stringify(listener('property.created', { note: 'ran' })),
  });
  await put(`${APP}/data/1`, 1);
  await settled();
  assert.deepEqual([heard, await get(`${APP}/data/1`)], [['ran'], 1]);
  const failed = (await run('log.list')).map(({ listener }) => listener).sort();
  assert.deepEqual(
    failed,
    ['a', 'b', 'c'].map((name) => `${APP}/pipeline/${name}`),
  );
});

test('listeners that trigger each other are stopped, also when they fan out', async () => {
  const { put, run, settled } = listening();
  const write = { 'property.schema.put': { path: `${APP}/data/\${@text.uuid()}`, value: 1 } };
  await put(`${APP}/pipeline/a`, listener('property.created', write, write));
  await put(`${APP}/data/1`, 1);
  await settled();
  assert.equal((await run('log.list'))[0].code, 'limit');
});
