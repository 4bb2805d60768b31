import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canAddEntry } from '../../../src/core/form/entries.js';
import { addEntry, removeEntry, renameEntry } from '../../../src/core/form/entry-edits.js';
import {
  addRow,
  canAddRow,
  canMoveRow,
  canRemoveRows,
  moveRow,
  removeRow,
} from '../../../src/core/form/rows.js';
import { list, number, object, openForm, text } from './harness.js';

test('value, error and unreadable text travel with a row', async () => {
  const form = await openForm(list(object({ n: { type: 'number', minimum: 2 } })), {
    data: [{ n: 5 }, { n: 1 }, {}],
  });
  const [first, second, third] = form.field('').children.value;
  form.set('/2/n', undefined, { text: 'x', fault: { key: 'number' } });
  moveRow(second, -1);
  form.holds([{ n: 1 }, { n: 5 }, {}], '/2/n number', '/0/n minimum');
  removeRow(first);
  removeRow(first);
  form.holds([{ n: 1 }, {}], '/1/n number', '/0/n minimum');
  removeRow(third);
  assert.equal(form.holds([{ n: 1 }], '/0/n minimum').field('/0'), second);
});

test('limits hold, but an optional list may be emptied', async () => {
  const tags = list(text, { minItems: 2, maxItems: 2, uniqueItems: true });
  const form = await openForm(object({ a: tags, b: tags }, { required: ['a'] }), {
    data: { a: ['x', 'x'], b: ['y'] },
  });
  assert.deepEqual(form.problems, ['/a/1 uniqueItems', '/b minItems']);
  const can = (path) => [canAddRow(form.field(path)), canRemoveRows(form.field(path))];
  assert.deepEqual([...can('/a'), ...can('/b')], [false, false, true, true]);
  removeRow(form.field('/b/0'));
  assert.deepEqual(form.data, { a: ['x', 'x'] });
});

test('rows follow the positions of a tuple, and do not move into them', async () => {
  const form = await openForm({ type: 'array', items: [number], additionalItems: text }, { data: [1] });
  const row = addRow(form.field(''));
  assert.equal(canMoveRow(row, -1), false);
  form.set('/1', 'a').clear('/1').holds([1, '']);
});

test('an item past the end of a tuple can be removed', async () => {
  const form = await openForm({ type: 'array', prefixItems: [number], items: false }, { data: [1, 2] });
  removeRow(form.holds([1, 2], '/1 unexpected').field('/1'));
  assert.equal(canAddRow(form.holds([1]).field('')), false);
});

test('entries are added, renamed in place and removed', async () => {
  const form = await openForm(
    object({ env: { type: 'object', additionalProperties: text, maxProperties: 2 } }),
  );
  const [first, second] = [addEntry(form.field('/env'), 'new'), addEntry(form.field('/env'), 'new')];
  assert.equal(canAddEntry(form.holds({ env: { new: '', new2: '' } }).field('/env')), false);
  form.set('/env/new2', 'v');
  renameEntry(second, '1');
  renameEntry(first, '__proto__');
  form.holds({ env: { ['__proto__']: '', 1: 'v' } });
  assert.deepEqual(
    form.field('/env').children.value.map(({ path }) => path),
    ['/env/__proto__', '/env/1'],
  );
  removeEntry(first);
  removeEntry(second);
  form.holds({});
});

test('a duplicate or empty key overwrites nothing, and blocks submit', async () => {
  const data = { a: '1', b: '2' };
  const form = await openForm(object({ named: text }, { additionalProperties: text }), { data });
  for (const [key, fault] of [
    ['b', 'duplicateKey'],
    ['named', 'duplicateKey'],
    [' ', 'emptyKey'],
  ]) {
    renameEntry(form.field('/a'), key);
    form.holds(data, `/a ${fault}`);
  }
  renameEntry(form.field('/a'), 'a');
  form.holds(data);
});

test('an entry keeps its value while its key passes through other patterns', async () => {
  const schema = {
    type: 'object',
    patternProperties: { '^n': number, '^s': text },
    additionalProperties: false,
  };
  const form = await openForm(schema, { data: { s1: 'kept' } });
  const entry = form.field('/s1');
  renameEntry(entry, '1');
  form.holds({ 1: 'kept' }, '/1 unexpected');
  renameEntry(entry, 's2');
  form.holds({ s2: 'kept' });
});
