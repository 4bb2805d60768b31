import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CommentDraft } from '../../../src/core/tasks/comment-draft.js';
import { readJson, writeJson } from '../../../src/core/exact-number.js';
import { loadTaskForm } from '../../../src/core/tasks/task-form.js';

const text = { type: 'string' };
const flag = { type: 'boolean' };

async function formOf(config, rest = {}) {
  const task: any = {
    formKey: config && 'review',
    formFields: [],
    variables: { piwf_appPath: 'global/app/hr' },
    ...rest,
  };
  const fetcher = async (uri) =>
    uri === '$uri:property:global/app/hr/form/review' ? config : assert.fail(uri);
  return (await loadTaskForm(task, { pageSize: 15 }, { fetcher, signal: new AbortController().signal }))!;
}

test('a form gets the variables that any branch of its schema names, and gives back no others', async () => {
  const schema = {
    allOf: [{ properties: { a: text } }],
    if: { required: ['a'] },
    then: { properties: { b: text } },
  };
  const form = await formOf({ schema });
  const given = form.dataFrom({ a: '1', b: '2', other: 3 });
  assert.deepEqual(given, { a: '1', b: '2' });
  assert.deepEqual(form.variablesFrom({ a: '1', b: 'new', other: 4 }, given), { a: '1', b: 'new' });
});

test('a cleared field is sent as null, and an unticked box as false', async () => {
  const form = await formOf({ schema: { properties: { was: text, never: text, ok: flag } } });
  assert.deepEqual(form.variablesFrom({}, { was: 'x' }), { was: null, ok: false });
});

test('what the user could not change is sent only if the form changed it', async () => {
  const shown = { ...text, readOnly: true };
  const properties = { days: shown, total: shown, later: flag, earlier: flag, piwf_index: text, note: text };
  const layout = { items: ['days', 'total', 'note', 'piwf_index'].map((field) => ({ field })) };
  const form = await formOf({ schema: { properties }, layout });
  const given = { days: '4', total: '1', earlier: true };
  const data = { ...given, total: '2', note: 'n', piwf_index: '9' };
  assert.deepEqual(form.variablesFrom(data, given), { total: '2', note: 'n' });
});

test('a form with buttons of its own needs no Complete', async () => {
  const schema = { properties: { yes: flag } };
  assert.equal(
    (await formOf({ schema, layout: { items: [{ field: 'yes', render: 'button' }] } })).hasButtons,
    true,
  );
  assert.equal((await formOf(schema)).hasButtons, false);
});

test('a simple form converts variables to the types of its fields, whatever they are named', async () => {
  const formFields = [
    { id: 'days', type: 'long' },
    { id: 'ok', type: 'boolean' },
    { id: '__proto__', type: 'string' },
  ];
  const form = await formOf(undefined, { formFields });
  const data = form.dataFrom(JSON.parse('{"days":"4","ok":"true","__proto__":7}'));
  assert.equal(JSON.stringify(form.variablesFrom(data, data)), '{"days":4,"ok":true,"__proto__":"7"}');
});

test('a simple form keeps the digits of long numbers, given as numbers or as text', async () => {
  const formFields = [
    { id: 'a', type: 'long' },
    { id: 'b', type: 'long' },
    { id: 'c', type: 'string' },
    { id: 'd', type: 'double' },
  ];
  const form = await formOf(undefined, { formFields });
  const variables = '{"a":9007199254740993,"b":"+09007199254740993","c":9007199254740993,"d":"0.50"}';
  const data = form.dataFrom(readJson(variables) as any);
  assert.equal(
    writeJson(form.variablesFrom(data, data)),
    '{"a":9007199254740993,"b":9007199254740993,"c":"9007199254740993","d":0.5}',
  );
});

test('a simple form sets its blank fields, unless another step has set them meanwhile', async () => {
  const formFields = [{ id: 'reason' }, { id: 'remark' }, { id: 'shown', readonly: true }];
  const form = await formOf(undefined, { formFields });
  assert.deepEqual(form.blanksAmong({ remark: 'Theirs' }), { reason: null });
  assert.deepEqual((await formOf({ properties: { reason: text } })).blanksAmong({}), {});
});

test("a form for Camunda's Tasklist gives way to the task's fields, or is named", async () => {
  const formKey = 'embedded:app:forms/review.html';
  const form = await formOf(undefined, { formKey, formFields: [{ id: 'note' }] });
  assert.deepEqual(form.dataFrom({ note: 'n' }), { note: 'n' });
  await assert.rejects(formOf(undefined, { formKey }), { message: /review\.html" is made for Camunda/ });
});

test('an unsent comment of version 1 keeps opening, and a newer one is left alone', () => {
  const stored = new Map([
    ['omni-comment:a', '{"version":1,"text":"Hello"}'],
    ['omni-comment:b', '{"version":2,"text":"Later"}'],
  ]);
  const storage: any = { getItem: (key) => stored.get(key) ?? null };
  const texts = ['a', 'b'].map((name) => new CommentDraft(name, () => storage).text.value);
  assert.deepEqual(texts, ['Hello', '']);
});
