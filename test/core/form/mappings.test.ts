import assert from 'node:assert/strict';
import { afterEach, beforeEach, mock, test } from 'node:test';
import { moveRow, removeRow } from '../../../src/core/form/rows.js';
import { list, manualFetcher, number, object, openForm, settled, text } from './harness.js';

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
