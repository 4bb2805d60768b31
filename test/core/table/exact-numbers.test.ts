import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readJson, writeJson } from '../../../src/core/exact-number.js';
import { readerOf } from '../../../src/core/table/columns.js';
import { readBound } from '../../../src/core/table/range-bounds.js';
import { fillUri } from '../../../src/core/table/row-template.js';
import { listOf, openList } from './lists.js';

const values = (text: string) => readJson(text) as unknown[];
const IDS = '[9007199254740993, 9007199254740992, 9007199254740995, 7]';
const money = { type: 'string', metadata: { sub_type: 'currency', currency_type: '€' } };

test('long ids are shown, sorted, found, filtered and exported by all their digits', async () => {
  for (const list of [
    await listOf({ type: 'integer' }, values(IDS)),
    await openList({ rows: values(IDS).map((x) => ({ x })) }),
    await openList({ rows: [9007199254740993n, 9007199254740992n, 9007199254740995n, 7n].map((x) => [x]) }),
  ]) {
    const [column] = list.state.columns.value;
    const sorted = ['7', '9007199254740992', '9007199254740993', '9007199254740995'];
    assert.deepEqual(await list.sort(column!.key), sorted);
    assert.deepEqual((await list.csv()).trim().split('\r\n').slice(1), sorted);
    assert.deepEqual(await list.search('740993'), ['9007199254740993']);
    await list.search('');
    const bound = readBound('9007199254740993', column!.type, 'en');
    assert.deepEqual(await list.filter(column!.key, { from: bound, to: bound }), ['9007199254740993']);
  }
});

test('long decimals and amounts keep their digits in any language', async () => {
  const list = await listOf({ type: 'number' }, values('[12345678901234567.89, 1e400]'), { lang: 'de' });
  assert.deepEqual(list.cells().flat(), ['12.345.678.901.234.567,89', '1e400']);
  assert.match(await list.csv(), /\r\n12345678901234567,89\r\n/);
  assert.equal((await list.search('4567.89')).length, 1);

  const amounts = await listOf(money, ['12345678901234567.89', ...values('[12345678901234567.88]')]);
  assert.deepEqual(await amounts.sort('x'), [
    '€\u00a012,345,678,901,234,567.88',
    '€\u00a012,345,678,901,234,567.89',
  ]);
});

test('a label path and an option know a long number', async () => {
  const [id] = values(IDS);
  const labelled = await listOf({ piStyle: { labelPath: 'id' } }, [{ id }, id]);
  assert.deepEqual(labelled.cells().flat(), ['9007199254740993', '9007199254740993']);
  const oneOf = values(IDS).map((value, index) => ({ const: value, title: `Option ${index}` }));
  assert.deepEqual((await listOf({ oneOf }, [id])).cells(), [['Option 0']]);
});

test('any id reaches its URL, and a server, as it was loaded', async () => {
  const named = (id: bigint) => {
    for (const row of [readJson(`{ "id": ${id} }`), { id }])
      assert.equal(fillUri('/people/${row.id}', readerOf(row, [])), `/people/${id}`);
  };
  fc.assert(fc.property(fc.bigInt({ min: -(10n ** 30n), max: 10n ** 30n }), named), { seed: 1 });

  const asked: string[] = [];
  const fetcher = async (uri: string) => (asked.push(decodeURIComponent(uri)), []);
  const list = await openList({ properties: { x: { type: 'integer' } }, input: '/?f=${filters}', fetcher });
  await list.filter('x', { from: values(IDS)[0] });
  assert.equal(asked.at(-1), '/?f={"x":{"from":9007199254740993}}');
});

test('a range takes an amount as its column shows it', async () => {
  for (const lang of ['en', 'de', 'fr', 'ar']) {
    for (const metadata of [{}, { currency_separator: ',' }, { currency_type: 'CHF' }]) {
      const stored = ['9000.00', '-1234567.50', '0.05', '1.2345', '12345678901234567.89'];
      const list = await listOf({ ...money, metadata: { ...money.metadata, ...metadata } }, stored, { lang });
      const { type } = list.state.columns.value[0]!;
      const read = list.cells().map(([text]) => readBound(text!, type, lang));
      assert.equal(writeJson(read), '[9000,-1234567.5,0.05,1.2345,12345678901234567.89]', lang);
      assert.deepEqual([readBound('12,-', type, lang), readBound('nine', type, lang)], [12, undefined]);
    }
  }
});
