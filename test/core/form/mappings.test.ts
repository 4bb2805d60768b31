import assert from 'node:assert/strict';
import { afterEach, beforeEach, mock, test } from 'node:test';
import { moveRow, removeRow } from '../../../src/core/form/rows.js';
import {
  list,
  manualFetcher,
  number,
  object,
  openForm,
  openWithDraft,
  settled,
  storageWith,
  text,
} from './harness.js';

beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
afterEach(() => mock.timers.reset());

const pause = () => mock.timers.tick(1000);
const trigger = { type: 'number', metadata: { execute_mapping: true } };
const product = object(
  { a: trigger, c: number, note: text },
  { metadata: { mapping_identification: 'times' } },
);
const connected = (id) => ({ type: 'string', metadata: { omniconnect: id } });
const address = object({ zip: connected('/address'), city: text });

async function start(schema, options = {}) {
  const { calls, fetcher } = manualFetcher();
  return { calls, form: await openForm(schema, { fetcher, ...options }) };
}

test('typing makes one call, which shows as running, and whose output is the new data', async () => {
  const { form, calls } = await start(product, { data: { a: 9, note: 'old' } });
  pause();
  form.set('/a', 1).set('/a', 12);
  assert.equal(calls.length, 0);
  pause();
  assert.deepEqual(
    calls.map(({ uri, method, body }) => [uri, method, body]),
    [['$uri:pipeline:times', 'post', { a: 12, note: 'old' }]],
  );
  assert.equal(form.session.mappings.isRunning(form.field('/a')), true);
  await calls[0].answer({ a: 12, c: 24 });
  assert.equal(form.holds({ a: 12, c: 24 }).session.mappings.isRunning(form.field('/a')), false);
});

test('an outdated call is aborted, and a late reply erases no typing', async () => {
  const { form, calls } = await start(product);
  for (const a of [1, 2]) {
    form.set('/a', a);
    pause();
  }
  assert.deepEqual(
    calls.map(({ signal }) => signal.aborted),
    [true, false],
  );
  form.set('/note', 'mine');
  await calls[1].answer({ a: 2, c: 4, note: 'theirs' });
  await calls[0].answer({ a: 1, c: 2 });
  form.holds({ a: 2, c: 4, note: 'mine' });
});

test('a call starts others, but never itself', async () => {
  const { form, calls } = await start(object({ a: connected('/a'), b: connected('/b') }));
  form.set('/a', '1');
  pause();
  await calls[0].answer({ a: '2', b: '2' });
  pause();
  await calls[1].answer({ a: '3', b: '3' });
  pause();
  assert.deepEqual(
    calls.map(({ uri }) => uri),
    ['/a', '/b'],
  );
});

test('a failure is told at its field, leaves the data alone, and can be retried', async () => {
  const { form, calls } = await start(address, { data: { city: 'Bath' } });
  const { mappings } = form.session;
  form.set('/zip', '9');
  pause();
  await calls[0].fail(new Error('down'));
  assert.equal(mappings.failures.value.get(form.field('/zip')).message, '/address: down');
  mappings.retry(form.field('/zip'));
  assert.equal(mappings.failures.value.size, 0);
  pause();
  await calls[1].answer('<html>');
  assert.match((await form.failures())[1], /HTML page.*sign-in/);
  form.holds({ city: 'Bath', zip: '9' });
});

test('a call that is never answered fails by its limit, and lets a submit go on', async () => {
  const { form, calls } = await start(address);
  const submitted = form.set('/zip', '9').submit();
  mock.timers.tick(59_000);
  assert.deepEqual(await form.failures(), []);
  pause();
  assert.deepEqual(await form.failures(), ['/address: no reply for 60 seconds.']);
  assert.deepEqual([await submitted, calls[0].signal.aborted], [true, true]);
});

test('a reply lands in its own row after a move, and nowhere after a removal', async () => {
  const { form, calls } = await start(object({ rows: list(address) }), { data: { rows: [{}, {}] } });
  const reply = ({ body, answer }) =>
    answer({ rows: body.rows.map((row) => (row.zip ? { ...row, city: 'Bath' } : row)) });
  form.set('/rows/0/zip', '1');
  pause();
  moveRow(form.field('/rows/0'), 1);
  pause();
  for (const call of calls) await reply(call);
  form.holds({ rows: [{}, { zip: '1', city: 'Bath' }] }).set('/rows/0/zip', '2');
  pause();
  removeRow(form.field('/rows/0'));
  pause();
  assert.deepEqual([calls.length, calls[2].signal.aborted], [3, true]);
});

test('submit sends what is waiting, and waits for it and for uploads', async () => {
  const { form, calls } = await start(address);
  form.session.track(form.session.host.fetcher()('/upload'));
  const submitted = form.set('/zip', '1').submit();
  await calls[1].answer({ city: 'Bath' });
  assert.deepEqual(form.events.submitted, []);
  await calls[0].answer();
  assert.deepEqual([await submitted, form.events.submitted], [true, [{ zip: '1', city: 'Bath' }]]);
});

test('the host may answer in place of the fetcher', async () => {
  const mapping = ({ id, kind, path, data }) => ({
    reply: Promise.resolve({ ...data, note: `${kind} ${id} ${path}` }),
  });
  const { form, calls } = await start(product, { host: { mapping } });
  form.set('/a', 1);
  pause();
  await settled();
  form.holds({ a: 1, note: 'mapping times /a' });
  assert.deepEqual([calls, form.events.changed], [[], [['a'], ['note']]]);
});

test('a removed form ends its calls and makes them again on return; new data drops them', async () => {
  const { form, calls } = await start(address);
  form.set('/zip', '1');
  pause();
  form.session.suspend();
  form.session.suspend();
  assert.equal(calls[0].signal.aborted, true);
  form.session.resume();
  pause();
  form.session.load({ zip: '2' });
  await calls[1].answer({ city: 'Bath' });
  form.holds({ zip: '2' });
});

/** Has `a` mapped once, and then changed to 9. */
async function outdated(options = {}) {
  const { form, calls } = await start(product, options);
  form.set('/a', 2);
  pause();
  await calls[0].answer({ a: 2, c: 20 });
  form.set('/a', 9);
  pause();
  return { form, calls };
}

test('a failed mapping is made again at a submit, which it blocks until it succeeds', async () => {
  const { form, calls } = await outdated();
  await calls[1].fail(new TypeError('Failed to fetch'));
  const blocked = form.submit();
  await calls[2].fail(new TypeError('Failed to fetch'));
  assert.deepEqual([await blocked, form.session.submission.failure.value.outcome], [false, 'refused']);
  const submitted = form.submit();
  await calls[3].answer({ a: 9, c: 90 });
  assert.deepEqual([await submitted, form.events.submitted], [true, [{ a: 9, c: 90 }]]);
});

test('a submit does not go on when the form is removed before its mapping has answered', async () => {
  const { form } = await outdated();
  const submitted = form.submit();
  form.session.suspend();
  assert.deepEqual([await submitted, form.events.submitted], [false, []]);
});

test('a call goes on when the host rewrites the data around its trigger', async () => {
  const { form, calls } = await outdated();
  form.session.load({ a: 9, c: 20, note: 'host' }, true);
  pause();
  await calls[2].answer({ ...calls[2].body, c: 90 });
  form.holds({ a: 9, c: 90, note: 'host' });
});

test('what a connector filled in before it failed blocks a submit, until the user types over it', async () => {
  for (const isStored of [false, true]) {
    const replies = isStored ? [] : [{ city: 'Bath' }];
    const fetcher = () =>
      replies.length ? Promise.resolve(replies.pop()) : Promise.reject(new Error('down'));
    const form = await openForm(address, {
      fetcher,
      stored: isStored ? { zip: '1', city: 'Bath' } : undefined,
    });
    assert.equal(await form.set('/zip', '1').submit(), true);
    assert.equal(await form.set('/zip', '9').submit(), false);
    assert.equal(await form.set('/city', 'York').submit(), true);
    assert.deepEqual(form.events.submitted.at(-1), { zip: '9', city: 'York' });
  }
});

test('a reply that moves rows is asked for again if the user has typed in one', async () => {
  const rows = list(object({ id: number, note: text }));
  const source = { ...product, properties: { a: trigger, rows } };
  const { form, calls } = await start(source, { data: { rows: [{ id: 1 }, { id: 2 }] } });
  const reverse = ({ body, answer }) => answer({ ...body, rows: body.rows.toReversed() });
  form.set('/a', 1);
  pause();
  form.set('/rows/0/note', 'one');
  await reverse(calls[0]);
  pause();
  await reverse(calls[1]);
  form.holds({ a: 1, rows: [{ id: 2 }, { id: 1, note: 'one' }] });
});

test('a restored draft is mapped again, and keeps what the user has typed over a reply', async () => {
  const storage = storageWith();
  const { form, calls } = await outdated({ storage });
  await calls[1].answer({ a: 9, c: 90, note: 'suggested' });
  form.set('/note', 'mine').session.suspend();
  const fetcher = (_, { body }) => Promise.resolve({ ...body, c: 99, note: 'suggested' });
  const again = await openWithDraft(product, storage, { fetcher });
  await again.submit();
  assert.deepEqual(again.events.submitted, [{ a: 9, c: 99, note: 'mine' }]);
});

test('a restored draft calls the connectors that had not answered, and no others', async () => {
  const storage = storageWith();
  const source = object({ a: connected('/a'), b: connected('/b') });
  const { form, calls } = await start(source, { storage });
  form.set('/a', '1').set('/b', '2');
  pause();
  await calls[0].answer({});
  form.session.suspend();
  const later = manualFetcher();
  await openWithDraft(source, storage, { fetcher: later.fetcher });
  pause();
  assert.deepEqual(
    later.calls.map(({ uri }) => uri),
    ['/b'],
  );
});

for (const reply of [{ success: false, note: 'No rate.' }, { error: 'No rate.' }, { result: 24 }]) {
  test(`the reply ${JSON.stringify(reply)} is a failed mapping, and erases nothing`, async () => {
    const { form, calls } = await start(product, { data: { a: 9, note: 'old' } });
    form.set('/a', 12);
    pause();
    await calls[0].answer(reply);
    form.holds({ a: 12, note: 'old' });
    assert.match(form.session.mappings.staleness.message, /^times/);
  });
}

test("a form's own field may be set to a value that reads like a failure", async () => {
  const { form, calls } = await start(object({ zip: connected('/check'), status: text }));
  form.set('/zip', '1');
  pause();
  await calls[0].answer({ status: 'failed' });
  form.holds({ zip: '1', status: 'failed' });
});
