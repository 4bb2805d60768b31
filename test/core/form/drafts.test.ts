import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readJson, writeJson } from '../../../src/core/exact-number.js';
import { addRow, moveRow, removeRow } from '../../../src/core/form/rows.js';
import { formula, list, number, object, openWithDraft, storageWith, text } from './harness.js';

const SAMPLE = readFileSync(new URL('fixtures/draft-1.json', import.meta.url), 'utf8');
const LATEST = readFileSync(new URL('fixtures/draft-2.json', import.meta.url), 'utf8');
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

const reopen = (storage, options = {}, source = schema) => openWithDraft(source, storage, options);

test('a draft is written as format 2', async () => {
  const storage = storageWith();
  const form = await reopen(storage, { stored });
  form.set('/note', 'half done').set('/size', undefined, { text: '2,7x', fault: { key: 'number' } });
  moveRow(form.field('/people/1'), -1);
  form.session.suspend();
  assert.deepEqual(JSON.parse(storage.items.get(KEY)), JSON.parse(LATEST));
});

test('a draft of either format is laid over the record as it now is', async () => {
  for (const sample of [SAMPLE, LATEST]) {
    const form = await reopen(storageWith(sample), { stored: { ...stored, id: 7 } });
    form.holds({ note: 'half done', people: [bo, ada], id: 7 }, '/size number');
    assert.deepEqual(
      [form.field('/size').typed.value.text, form.session.drafts.status.value],
      ['2,7x', 'restored'],
    );
  }
});

test("a row never gets another's sensitive value", async () => {
  const form = await reopen(storageWith(SAMPLE), {
    stored: { note: 'old', people: [{ name: 'Cy', ssn: 'secret-c' }, bo] },
  });
  assert.deepEqual(form.data.people, [bo, { name: 'Cy', ssn: 'secret-c' }]);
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
  const faults = [
    { version: 3 },
    { derived: [1] },
    { typed: [null] },
    { typed: unsayable },
    { carried: [{ at: 1 }] },
  ];
  for (const draft of ['{', ...faults.map((fault) => JSON.stringify({ ...sample, ...fault }))]) {
    (await reopen(storageWith(draft), { stored })).holds(stored);
  }
});

test('a storage that refuses is told of, and costs no data', async () => {
  const form = await reopen({ ...storageWith(), setItem: () => assert.fail('full') });
  form.set('/note', 'n').session.suspend();
  assert.equal(form.holds({ note: 'n' }).session.drafts.status.value, 'failed');
});

/** Works on `before`, leaves the page, and comes back when the record is `after`. */
async function comeBack(source, before, work, after, storage = storageWith()) {
  const form = await reopen(storage, { stored: before }, source);
  work(form);
  form.session.suspend();
  return reopen(storage, { stored: after }, source);
}

const conflictsOf = ({ session }) =>
  session.drafts.conflicts.value.map(({ field, theirs }) => [field.path, theirs]);

test('unreadable text and sensitive values follow their rows', async () => {
  const source = object({ rows: list(object({ name: text, size: number, ssn: secret })) });
  const cy = { name: 'Cy', ssn: 'secret-c' };
  const type = (form) => form.set('/rows/1/size', undefined, { text: '2,7x', fault: { key: 'number' } });
  const form = await comeBack(source, { rows: [ada, bo] }, type, { rows: [bo, cy, ada] });
  form.holds({ rows: [bo, cy, ada] }, '/rows/0/size number');
});

test('a sensitive value that was removed stays so, and one that another has set stays too', async () => {
  const work = (form) => {
    removeRow(form.field('/people/0'));
    form.clear('/people/0/ssn');
  };
  const form = await comeBack(schema, stored, work, { ...stored, pin: 'secret-new' });
  form.holds({ note: 'old', people: [{ name: 'Bo' }], pin: 'secret-new' });
});

test('a conflict blocks the submit, lasts over a reload, and is decided by the user', async () => {
  for (const [winner, note] of [
    ['mine', 'mine'],
    ['theirs', 'theirs'],
  ]) {
    const storage = storageWith();
    const theirs = { note: 'theirs', people: [ada, bo, { name: 'Cy', ssn: 'secret-c' }] };
    const first = await comeBack(schema, stored, (form) => form.set('/note', 'mine'), theirs, storage);
    assert.deepEqual([await first.set('/size', 3).submit(), first.events.submitted], [false, []]);
    first.session.suspend();
    const form = await reopen(storage, { stored: theirs });
    assert.deepEqual(conflictsOf(form), [['/note', 'theirs']]);
    form.session.drafts.decide(winner);
    assert.deepEqual([await form.submit(), form.events.submitted], [true, [{ ...theirs, note, size: 3 }]]);
  }
});

test('a computed value is no conflict', async () => {
  const source = object({ a: number, b: number, sum: formula('a + b') });
  const form = await comeBack(source, { a: 1, b: 1, sum: 2 }, (it) => it.set('/a', 5), {
    a: 1,
    b: 2,
    sum: 3,
  });
  assert.deepEqual([form.data, conflictsOf(form)], [{ a: 5, b: 2, sum: 7 }, []]);
});

test('long ids keep their digits, and get them back in a draft of format 1', async () => {
  const source = object({ rows: list(object({ note: text })) });
  const record = (note) =>
    `{"id":9007199254740993,"rows":[{"id":9007199254740995},{"id":9007199254740997${note}}]}`;
  const [before, edited] = [record(''), record(',"note":"n"')];
  const form = await comeBack(
    source,
    readJson(before),
    (it) => it.set('/rows/1/note', 'n'),
    readJson(before),
  );
  assert.equal(writeJson(form.data), edited);
  const rounded = { version: 1, base: JSON.parse(before), data: JSON.parse(edited), carried: [], typed: [] };
  const old = await reopen(storageWith(JSON.stringify(rounded)), { stored: readJson(before) }, source);
  assert.deepEqual([writeJson(old.data), conflictsOf(old)], [edited, []]);
});

const inline = (letter) => `data:text/plain;base64,${letter.repeat(50_000)}`;
const withFiles = object({ note: text, scan: text, more: list(text) });

test('files that have no room are left out and named, and the rest is kept', async () => {
  const work = (form) => {
    form.set('/scan', inline('b')).set('/more/1', inline('c')).set('/note', 'n');
    assert.equal(form.session.drafts.keepsAll(), false);
  };
  const record = { scan: inline('a'), more: [inline('d'), 'small'] };
  const form = await comeBack(withFiles, record, work, record, storageWith(undefined, 2000));
  form.holds({ note: 'n', scan: inline('a'), more: [inline('d')] });
  assert.deepEqual(
    form.session.drafts.gaps.value.map(({ path }) => path),
    ['/scan', '/more'],
  );
});

test("a file that has room is kept, and the record's own takes none", async () => {
  const record = { more: [inline('a')] };
  const form = await comeBack(
    withFiles,
    record,
    (it) => it.set('/scan', inline('b')),
    record,
    storageWith(undefined, 60_000),
  );
  assert.deepEqual([form.data, form.session.drafts.gaps.value], [{ ...record, scan: inline('b') }, []]);
});

test('a draft that could not be brought up to date is not called restored', async () => {
  const work = (form) => {
    form.set('/note', 'early').session.drafts.flush();
    form.set('/note', 'late'.repeat(1000));
  };
  const form = await comeBack(schema, {}, work, {}, storageWith(undefined, 2000));
  assert.deepEqual([form.data, form.session.drafts.status.value], [{ note: 'early' }, 'behind']);
});

test('a draft waits for data that the host sets late', async () => {
  const storage = storageWith();
  const first = await reopen(storage);
  first.session.load({ note: 'old', size: 1 });
  first.set('/note', 'mine').session.suspend();
  const form = await reopen(storage);
  form.session.load({ note: 'old', size: 2 });
  form.holds({ note: 'mine', size: 2 });
});

test("what was submitted earlier is not taken for another's change", async () => {
  const storage = storageWith();
  const first = await reopen(storage, { data: { note: 'old' } });
  await first.set('/note', 'sent').submit();
  first.set('/note', 'unsent').session.suspend();
  for (const note of ['sent', 'old']) {
    const form = await reopen(storage, { data: { note } });
    assert.deepEqual([form.data, conflictsOf(form)], [{ note: 'unsent' }, []]);
  }
});

test("another record's draft is passed over", async () => {
  const draft = JSON.stringify({ ...JSON.parse(LATEST), record: '/other' });
  (await reopen(storageWith(draft), { stored })).holds(stored);
});
