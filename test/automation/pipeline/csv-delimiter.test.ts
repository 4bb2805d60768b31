import assert from 'node:assert/strict';
import test from 'node:test';
import { command } from './backend.js';

const read = (input, more = {}) => command('transform.csv.json', { input, ...more });

for (const [input, title] of [
  ['Report 2026\nname;city;amount\nAnn;Köln;12,50\n', 'Report 2026'],
  ['Sales, March\n\nname;amount\nAnn;12,50\nBob;3,00\n', 'Sales, March'],
  ['Sales, March\nname,city,amount\nAnn,Bath,12\n', 'Sales, March'],
  ['Stock\nAs of May\nitem\tcount\tplace\nBolt\t4\tA1\n', 'Stock'],
]) {
  test(`the title "${title}" above ${input.split('\n').at(-2)} is named`, () =>
    assert.rejects(read(input), { message: new RegExp(`only "${title}"`) }));
}

for (const [input, rows, more] of [
  [
    'name;amount\nAnn;12,50\nBob;3,00',
    [
      ['Ann', '12,50'],
      ['Bob', '3,00'],
    ],
  ],
  [
    'price, net;price, gross\n1;2\n3;4',
    [
      ['1', '2'],
      ['3', '4'],
    ],
  ],
  [
    'a,b\nx;y;z,1\nu,2',
    [
      ['x;y;z', '1'],
      ['u', '2'],
    ],
  ],
  ['note\nred; not blue\ngreen', [['red; not blue'], ['green']]],
  ['a;b;c\n1\n2;3', [['1'], ['2', '3']]],
  ['Report\nAnn;12,50\nBob;3', [['Report'], ['Ann', '12,50'], ['Bob', '3']], { hasHeadersLine: false }],
] as const) {
  test(`the delimiter of ${JSON.stringify(input)} is found`, async () =>
    assert.deepEqual((await read(input, more)).rows, rows));
}
