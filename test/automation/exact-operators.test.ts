import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { search } from '../../src/automation/formats/jmespath.js';
import { MemoryStorage } from '../../src/automation/memory-storage.js';
import { evaluatePel } from '../../src/automation/pel.js';
import { createContext } from '../../src/automation/runtime.js';
import { renderTemplate } from '../../src/automation/template/index.js';
import { readJson, writeJson } from '../../src/core/exact-number.js';

const context = createContext({}, new MemoryStorage());
const DATA = `{
  "id": 9007199254740993, "below": 9007199254740992, "sum": 12345678901234567.89, "ids": [9007199254740995],
  "rows": [{ "id": 9007199254740992, "n": "a" }, { "id": 9007199254740993, "n": "b" }, { "id": 9007199254740995, "n": "c" }],
  "price": "12.50", "tax": "2.00", "qty": "3", "german": "12,50", "dash": "-", "area": "030"
}`;
const pel = async (source) => writeJson(await evaluatePel(source, readJson(DATA), context));

describe('PEL', () => {
  for (const [source, expected] of [
    ['id', '9007199254740993'],
    ["'/r/' + id + '/' + below + '/' + sum", '"/r/9007199254740993/9007199254740992/12345678901234567.89"'],
    ['{id == below, id > below, id == 9007199254740993, sum > 1}', '[false,true,true,true]'],
    [
      '{id + 2, below + 1, -id, id % 10, id.longValue()}',
      '[9007199254740995,9007199254740993,-9007199254740993,3,9007199254740993]',
    ],
    ['rows.?[id == #root.id].![n]', '["b"]'],
    ['ids.contains(9007199254740996)', 'false'],
    [
      '{price * 3, price * qty, 3 * price, price / 2, price - tax, price * 1 + tax * 1}',
      '[37.5,37.5,37.5,6.25,10.5,14.5]',
    ],
    ["{'0' * 3, dash * 2, area + qty, '' + price + tax}", '["000","--","0303","12.502.00"]'],
  ]) {
    test(source, async () => assert.equal(await pel(source), expected));
  }

  for (const [source, message] of [
    ['german * 3', /cannot be used on the text "12,50"/],
    ['price + tax', /To add them, write a \* 1 \+ b \* 1/],
    ['price > 5', /Multiply the text by 1/],
    [Array(50_000).fill('1').join('+'), /nested too deeply/],
  ] as const) {
    test(`refuses ${source.slice(0, 20)}`, () => assert.rejects(pel(source), { message }));
  }
});

describe('JMESPath', () => {
  for (const [query, expected] of [
    [
      '[id, sum, type(id), to_string(id)]',
      '[9007199254740993,12345678901234567.89,"number","9007199254740993"]',
    ],
    ['rows[?id == `9007199254740993`].n', '["b"]'],
    ['rows[?id == `9007199254740992`].n', '["a"]'],
    ['max_by(rows, &id).id', '9007199254740995'],
  ]) {
    test(query, () => assert.equal(writeJson(search(readJson(DATA), query)), expected));
  }

  test('a very deep query is refused in words', () => {
    assert.throws(() => search({}, `${'('.repeat(50_000)}a${')'.repeat(50_000)}`), { code: 'limit' });
  });
});

test('a template writes and adds long numbers exactly', async () => {
  const source = '${id?c} ${(sum + 0.01)?c} <#list ids as one>${one?c}</#list> ${(id == below)?c}';
  assert.equal(
    await renderTemplate(source, readJson(DATA)),
    '9007199254740993 12345678901234567.9 9007199254740995 false',
  );
});
