import assert from 'node:assert/strict';
import { test } from 'node:test';
import { removeRow } from '../../../src/core/form/rows.js';
import { namedFooter, tableOver } from '../../../src/core/table/field-footer.js';
import { FieldRows } from '../../../src/core/table/field-rows.js';
import { boolean, is, list, number, object, openForm, ruled, settled, text } from '../form/harness.js';

const table = (items, metadata = {}) => list(items, { metadata: { sub_type: 'Table', ...metadata } });
const names = (length) => Array.from({ length }, (_, index) => `n${index}`);

async function open(schema, data, locale = 'en') {
  const form = await openForm(object({ rows: schema }), { data: { rows: data } });
  const user = { at: undefined };
  const rows = new FieldRows(form.field('/rows'), {
    wording: { locale, words: (label) => label },
    signal: () => form.session.signal,
    rowInUse: () => user.at,
  });
  return { form, rows, user, shown: () => rows.shown.value.map(({ key }) => Number(key.value)) };
}

test('a table pages by 15, a list only when asked, and both are searched past their boundary', async () => {
  for (const [schema, length, onPage, isSearchable] of [
    [table(text), 15, 15, false],
    [table(text), 16, 15, true],
    [table(text, { page_size: '4' }), 5, 4, true],
    [table(text, { page_size: 0, search_boundary: 20 }), 20, 15, false],
    [list(text), 15, 15, false],
    [list(text), 40, 40, true],
    [list(text, { metadata: { page_size: 2, search_boundary: 0 } }), 3, 2, true],
  ]) {
    const { rows, shown } = await open(schema, names(length));
    assert.deepEqual([shown().length, rows.isSearchable], [onPage, isSearchable]);
  }
});

test('a search reads values as they are shown, and no others', async () => {
  const item = object({
    size: {
      oneOf: [
        { const: 'xq', title: 'Groß' },
        { const: 's', title: 'Klein' },
      ],
    },
    price: number,
    total: { ...text, metadata: { sub_type: 'currency' } },
    day: { ...text, format: 'date' },
    story: { ...text, metadata: { sub_type: 'texteditor' } },
    tags: list(text),
    done: boolean,
    pin: { ...text, metadata: { privacy_sensitive: true } },
    note: ruled(text, 'hide_preserve', is('@.done', 'eq', true)),
  });
  const row = {
    ...{ size: 'xq', price: 2.5, total: '1234.5', day: '2027-03-09', story: '<p><em>R</em>&amp;D</p>' },
    ...{ tags: ['Café'], done: true, pin: 'secret', note: 'hidden', stray: 'unknown' },
  };
  const { rows, shown } = await open(table(item), [{}, row], 'de');
  for (const query of ['groß', '2,5', '1.234,50', '09.03.2027', '2027-03', 'r&d', 'CAFE groß']) {
    await rows.search(query);
    assert.deepEqual(shown(), [1], query);
  }
  for (const query of ['xq', 'em', 'true', 'secret', 'hidden', 'unknown', 'cafe tea']) {
    await rows.search(query);
    assert.deepEqual(shown(), [], query);
  }
});

test('an edited row stays, and new data is searched without taking the row in use', async () => {
  const { form, rows, user, shown } = await open(table(text), ['ant', 'bee', 'ape', 'cow']);
  await rows.search('a');
  form.set('/rows/0', 'elk');
  await settled();
  assert.deepEqual(shown(), [0, 2]);
  user.at = form.field('/rows/0');
  form.state.load({ rows: ['elk', 'bat', 'owl', 'cow', 'yak'] });
  await settled();
  assert.deepEqual(shown(), [0, 1, 4]);
});

test('the latest search wins, and revealing a row ends only a search that lacks it', async () => {
  const { form, rows, shown } = await open(table(text, { page_size: 2 }), names(13));
  await Promise.all([rows.search('n2'), rows.search('n1')]);
  rows.reveal(form.field('/rows/12'));
  assert.deepEqual([rows.query.value, shown()], ['n1', [11, 12]]);
  rows.reveal(form.field('/rows/4'));
  assert.deepEqual([rows.query.value, shown()], ['', [4, 5]]);
  rows.go(6);
  removeRow(form.field('/rows/12'));
  assert.deepEqual(shown(), [10, 11]);
});

const footer = (properties = {}) =>
  object({ sum: number, ...properties }, { metadata: { is_table_footer: true } });

test('each row has its own footer', async () => {
  const order = object({ lines: table(text, { table_footer: '@.end' }), end: footer() });
  const form = await openForm(list(order), { data: [{}, {}] });
  assert.equal(tableOver(form.field('/1/end'))?.path, '/1/lines');
  assert.deepEqual([form.shows('/1/end'), form.shows('/1/end/sum')], [false, true]);
});

test('a footer that no table can draw stays in its place, and the table says why', async () => {
  for (const [path, cause] of [
    ['$.nowhere', /leads to no field/],
    ['$.plain', /not a group with is_table_footer/],
    ['$.end[', /cannot read/],
    ['$.end', /outside the table/],
  ]) {
    const end = footer({ lines: table(text, { table_footer: path }) });
    const form = await openForm(object({ end, plain: object({ a: text }) }));
    const { message } = namedFooter(form.field('/end/lines'));
    assert.match(message, /^The table_footer of \/end\/lines: /);
    assert.match(message, cause);
    assert.ok(form.shows('/end') && form.shows('/end/lines'));
  }
});
