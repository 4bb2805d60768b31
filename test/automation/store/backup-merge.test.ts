import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { APP, diagram, engineWith, service, task } from '../workflow/engine.js';
import { openStore } from './store.js';

const line = (...ids: string[]) =>
  diagram(
    ids.map((id) => (id === 'book' ? service(id) : task(id))).join(''),
    ['start', ...ids].map((from, index) => `${from}>${ids[index] ?? 'end'}`),
  );
const exportOf = ({ context }) => context.run('store.export');
const importInto = ({ context }, file, replace = false) => context.run('store.import', { file, replace });
const records = async ({ storage }) =>
  Object.fromEntries(
    (await storage.list('workflow', '')).map(({ key, value }) => [key, JSON.parse(JSON.stringify(value))]),
  );
const deploy = async (engine, xml) => {
  await engine.put('workflow/order', xml);
  return (await engine.run('definition.deploy', { propertyPath: `${APP}/workflow/order` })).id;
};

/** Completes a process's tasks to its end, and gives their names. */
async function walk(engine, processInstanceId: string) {
  const names = [];
  for (let open; ([open] = await engine.run('tasks', { processInstanceId })), open;) {
    const { xml } = await engine.run('definition.xml', { processDefinitionId: open.processDefinitionId });
    assert.ok(xml.includes(`id="${open.name}"`), `The diagram of ${open.name} has it.`);
    await engine.run('task.complete', { taskId: open.id });
    names.push(open.name);
  }
  return names;
}

test('the processes of two stores keep their diagrams, though these have one id', async () => {
  const [a, b] = [await engineWith(line('enter', 'audit')), await engineWith(line('enter', 'sign', 'file'))];
  const [own, first] = [await a.start(), await b.start()];
  await b.on('enter', 'complete');
  await deploy(b, line('look'));
  const second = await b.start();
  const file = await exportOf(b);
  const parsed = JSON.parse(await file.text());
  await importInto(a, parsed);
  assert.deepEqual(parsed, JSON.parse(await file.text()));

  const once = await records(a);
  await importInto(a, file);
  assert.deepEqual(await records(a), once);
  const ofFirst = Object.values(once).filter((record) => JSON.stringify(record).includes(first));
  assert.deepEqual([...new Set(JSON.stringify(ofFirst).match(/shop_order:\d|"version":\d/g))].sort(), [
    '"version":2',
    'shop_order:2',
  ]);
  assert.deepEqual(await walk(a, own), ['enter', 'audit']);
  assert.deepEqual(await walk(a, first), ['sign', 'file']);
  assert.deepEqual(await walk(a, second), ['look']);
  assert.deepEqual(await walk(a, await a.start()), ['look']);
  assert.equal(await deploy(a, line('other')), 'shop_order:4');
});

test('an export of any moment of a process, imported at any other, gives that moment and no more', async () => {
  let isBooked = false;
  const book = () => (isBooked ? {} : assert.fail('Full'));
  const options = {
    pipelines: { book: 'pipeline:\n  - host.note\n  - host.book\n' },
    commands: { 'host.note': { run: () => ({}) }, 'host.book': { run: book } },
  };
  const engine = await engineWith(line('decide', 'book', 'handOver'), options);
  const id = await engine.start();
  const retry = async () =>
    engine.run('incident.retry', { incidentId: (await engine.run('instances'))[0].incidents[0].id });
  const moments = [];
  for (const step of [
    () => undefined,
    () => engine.on('decide', 'complete'),
    retry,
    () => ((isBooked = true), retry()),
    async () => engine.run('comment.add', { taskId: (await engine.run('tasks'))[0].id, message: 'Hi' }),
    () => engine.on('handOver', 'complete'),
  ]) {
    await step();
    moments.push({ file: await exportOf(engine), held: await records(engine) });
  }
  assert.ok(Object.keys(moments[1].held).some((key) => key.startsWith('journal/')));
  for (const present of moments) {
    for (const { file, held } of moments) {
      await importInto(engine, present.file, true);
      await importInto(engine, file);
      assert.deepEqual(await records(engine), held);
    }
  }
  await importInto(engine, moments[0].file);
  assert.deepEqual(await walk(engine, id), ['decide', 'handOver']);
});

test('what came after an export stays, and its numbers are not given out again', async () => {
  const engine = await engineWith(line('one'));
  await engine.start();
  const file = await exportOf(engine);
  await deploy(engine, line('two', 'more'));
  const later = await engine.start();
  await importInto(engine, file);
  assert.equal(await deploy(engine, line('three')), 'shop_order:3');
  assert.equal((await engine.variables(await engine.start())).piwf_index, 3);
  assert.deepEqual(await walk(engine, later), ['two', 'more']);
});

for (const replace of [false, true]) {
  test(`a step that is taken during an import leaves nothing behind, with replace=${replace}`, async () => {
    const engine = await engineWith(line('decide', 'handOver'));
    await engine.start();
    const [file, held] = [await exportOf(engine), await records(engine)];
    const { storage } = engine;
    const commit = storage.commit.bind(storage);
    storage.commit = async (writes) => {
      storage.commit = commit;
      await engine.as('ada').on('decide', 'complete');
      return commit(writes);
    };
    await importInto(engine, file, replace);
    assert.deepEqual(await records(engine), held);
  });
}

test('a message keeps the outcome that is further on, whichever side has it', async () => {
  const sample = JSON.parse(readFileSync('test/automation/notifications/stored-format-1.json', 'utf8'));
  const entry = sample.find(({ key }) => key.startsWith('message/'));
  const stages = [
    ['pending', 0],
    ['sending', 1],
    ['pending', 1],
    ['failed', 2],
    ['delivered', 3],
  ].map(([outcome, attempts]) => ({ ...entry, value: { ...entry.value, outcome, attempts } }));
  for (const [own, stored] of stages.entries()) {
    for (const [theirs, imported] of stages.entries()) {
      const { run, storage } = openStore();
      await storage.commit([stored]);
      await run('store.import', { format: 'omni-elements-store', version: 2, entries: [imported] });
      assert.deepEqual(
        (await storage.get('notifications', entry.key)).value,
        stages[Math.max(own, theirs)].value,
      );
    }
  }
});
