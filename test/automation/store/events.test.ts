import assert from 'node:assert/strict';
import { test, type TestContext } from 'node:test';
import { deliverPending } from '../../../src/automation/events.js';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { SUBSCRIBERS, type Subscriber } from '../../../src/automation/subscribers.js';
import { openStore } from './store.js';

function listen(t: TestContext, listeners: Record<string, Subscriber>) {
  const table = SUBSCRIBERS as unknown[];
  const all = Object.entries(listeners).map(([name, hear]) => ({ name, hear }));
  const usual = table.splice(0, Infinity, [
    () => true,
    () => Promise.resolve({ listeners: () => Promise.resolve(all) }),
  ]);
  t.after(() => table.splice(0, Infinity, ...usual));
}

async function rest({ storage, context }: ReturnType<typeof openStore>) {
  while ((await storage.list('events', '')).length) await deliverPending(context);
}

/** Another tab on the same data, after the locks of the first have gone with it. */
async function reopened({ storage }: ReturnType<typeof openStore>) {
  const copy = new MemoryStorage();
  await copy.commit(
    (await storage.list('events', '')).map(({ key, value }) => ({ table: 'events', key, value })),
  );
  return openStore(undefined, {}, copy);
}

test('each change is heard once, and a failure goes to the log', async (t) => {
  const heard = [];
  listen(t, {
    broken: () => Promise.reject(new Error('bad pear')),
    sound: ({ key, payload }: any) =>
      Promise.resolve(void heard.push([key, payload.origin?.value, payload.target?.value])),
  });
  const store = openStore();
  await store.put('global/a', 1);
  await store.put('global/a', 2);
  await store.run('property.tag.put', { path: 'global/a', name: 'quiet', value: 'yes' });
  await rest(store);
  assert.equal(await store.get('global/a'), 2);
  await store.get('global/a', { method: 'delete' });
  await rest(store);
  assert.deepEqual(heard, [
    ['property.created', undefined, 1],
    ['property.updated', 1, 2],
    ['property.deleted', 2, undefined],
  ]);
  const [{ listener, event, path, message }] = await store.run('log.list');
  assert.deepEqual([listener, event, path, message], ['broken', 'property.deleted', 'global/a', 'bad pear']);
  await store.run('log.clear');
  assert.deepEqual(await store.run('log.list'), []);
});

test('the event of a tab that closed before its listeners started is heard in the next, for its user', async (t) => {
  const users = [];
  listen(t, { one: (_event, { user }) => Promise.resolve(void users.push(user.username)) });
  const first = openStore(undefined, { user: { username: 'ada' } });
  t.mock.method(first.storage, 'lock', () => new Promise(() => undefined));
  await first.put('global/a', 1);
  const { context } = await reopened(first);
  await Promise.all([deliverPending(context), deliverPending(context)]);
  assert.deepEqual(users, ['ada']);
});

test('a listener that was cut off is logged, and not run again', async (t) => {
  let runs = 0;
  const first = openStore();
  await new Promise((started) => {
    listen(t, { slow: () => new Promise(() => started(++runs)) });
    void first.put('global/a', 1);
  });
  const second = await reopened(first);
  await rest(second);
  assert.equal(runs, 1);
  assert.match((await second.run('log.list'))[0].message, /closed/);
});

for (const writes of [1, 3]) {
  test(`a listener that answers each write with ${writes} more is stopped`, async (t) => {
    listen(t, {
      async echo(_event, context) {
        for (let n = 0; n < writes; n++)
          await context.fetch('$uri:property:global/p/', { method: 'post', body: n });
      },
    });
    const store = openStore();
    await store.put('global/a', 1);
    await rest(store);
    assert.match((await store.run('log.list'))[0].message, /trigger each other.*echo/);
    assert.ok((await store.run('property.list')).length < 1000);
  });
}
