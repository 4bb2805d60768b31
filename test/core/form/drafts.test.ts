import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { addRow, moveRow } from '../../../src/core/form/rows.js';
import { list, number, object, openForm, text } from './harness.js';

const SAMPLE = readFileSync(new URL('fixtures/draft-1.json', import.meta.url), 'utf8');
const KEY = 'omni-draft:test';

const secret = { type: 'string', metadata: { privacy_sensitive: true } };
const schema = object({
  note: text,
  size: number,
  pin: secret,
  people: list(object({ name: text, ssn: secret })),
});
const ada = { name: 'Ada', ssn: 'secret-a' };
const bo = { name: 'Bo', ssn: 'secret-b' };
const stored = { note: 'old', people: [ada, bo] };

function storageWith(draft?) {
  const items = new Map(draft ? [[KEY, draft]] : []);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

async function reopen(storage, options = {}, source = schema) {
  const form = await openForm(source, { storage, ...options });
  form.session.restoreDraft();
  return form;
}

test('a draft is written as format 1', async () => {
  const storage = storageWith();
  const form = await reopen(storage, { stored });
  form.set('/note', 'half done').set('/size', undefined, { text: '2,7x', fault: { key: 'number' } });
  moveRow(form.field('/people/1'), -1);
  form.session.suspend();
  assert.deepEqual(JSON.parse(storage.items.get(KEY)), JSON.parse(SAMPLE));
});

test('a draft of format 1 is laid over the record as it now is', async () => {
  const form = await reopen(storageWith(SAMPLE), { stored: { ...stored, id: 7 } });
  form.holds({ note: 'half done', people: [bo, ada], id: 7 }, '/size number');
  assert.deepEqual(
    [form.field('/size').typed.value.text, form.session.drafts.status.value],
    ['2,7x', 'restored'],
  );
});

test("a row never gets another's sensitive value", async () => {
  const form = await reopen(storageWith(SAMPLE), {
    stored: { note: 'old', people: [{ name: 'Cy', ssn: 'secret-c' }, bo] },
  });
  assert.deepEqual(form.data.people, [bo, { name: 'Ada' }]);
});

test('sensitive values are never stored: in rows, unreadable, or in a branch that is not drawn', async () => {
  const storage = storageWith();
  const source = { ...schema, if: { required: ['never'] }, then: object({ codes: list(secret) }) };
  const form = await reopen(storage, { data: { codes: ['secret-1'] } }, source);
  addRow(form.field('/people'));
  form
    .set('/people/0/ssn', 'secret-2')
    .set('/pin', undefined, { text: 'secret-3', fault: 'Odd.' })
    .set('/note', 'n');
  form.session.suspend();
  assert.doesNotMatch(storage.items.get(KEY), /secret/);
  (await reopen(storage, { data: { codes: ['secret-1'] } }, source)).holds({
    codes: ['secret-1'],
    people: [{}],
    note: 'n',
  });
});

test('a default that the user cleared stays cleared', async () => {
  const storage = storageWith();
  const source = object({ a: { default: 1 }, b: { default: 2 } });
  (await reopen(storage, {}, source)).clear('/a').session.suspend();
  (await reopen(storage, {}, source)).holds({ b: 2 });
});

test('it is kept after a pause and a failed submit, and goes with a successful one', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const storage = storageWith();
  const replies = [() => Promise.reject(new Error('down')), () => Promise.resolve()];
  const form = await reopen(storage, { output: '/out', fetcher: () => replies.shift()() });
  form.set('/note', 'n');
  t.mock.timers.tick(1000);
  assert.deepEqual([await form.submit(), storage.items.size], [false, 1]);
  assert.equal(await form.set('/note', 'm').submit(), true);
  t.mock.timers.tick(1000);
  assert.equal(storage.items.size, 0);
});

test('a damaged draft, or one of another version, is passed over', async () => {
  const sample = JSON.parse(SAMPLE);
  const unsayable = [{ path: '/size', text: '', fault: { key: 'gone' } }];
  const faults = [{ version: 2 }, { typed: [null] }, { typed: unsayable }, { carried: [{ at: 1 }] }];
  for (const draft of ['{', ...faults.map((fault) => JSON.stringify({ ...sample, ...fault }))]) {
    (await reopen(storageWith(draft), { stored })).holds(stored);
  }
});

test('a storage that refuses is told of, and costs no data', async () => {
  const form = await reopen({ ...storageWith(), setItem: () => assert.fail('full') });
  form.set('/note', 'n').session.suspend();
  assert.equal(form.holds({ note: 'n' }).session.drafts.status.value, 'failed');
});
