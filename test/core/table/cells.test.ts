import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fillText, fillUri } from '../../../src/core/table/row-template.js';
import { listOf, openList } from './lists.js';

process.env.TZ = 'America/Los_Angeles';
const file = { properties: { filename: {}, contentType: {}, contentLength: {}, content: {} } };

const CELLS: [string, object, unknown, string][] = [
  ['a date on its own day', { format: 'date' }, '2027-03-01', '01.03.2027'],
  ["a date-time on the viewer's clock", { format: 'date-time' }, '2027-03-01T02:30:00Z', '28.02.2027, 18:30'],
  ['milliseconds as a date-time', { format: 'date-time' }, Date.UTC(2027, 2, 1, 20), '01.03.2027, 12:00'],
  [
    'a date_format',
    { format: 'date', metadata: { date_format: 'd. MMMM yyyy' } },
    '2027-03-01',
    '1. März 2027',
  ],
  ['an impossible date as it is', { format: 'date' }, '2027-02-31', '2027-02-31'],
  ['a number', { type: 'number' }, 12345.5, '12.345,5'],
  ['an integer without separators', { type: 'integer' }, 20270, '20270'],
  ['long digits unchanged', { type: 'number' }, '12345678901234567891', '12345678901234567891'],
  [
    'currency',
    { type: 'string', metadata: { sub_type: 'currency', currency_type: '€' } },
    '1234.5',
    '€\u00a01.234,50',
  ],
  ['a switch by its labels', { type: 'boolean', metadata: { falseLabel: 'Off' } }, false, 'Off'],
  [
    'an option by its title',
    {
      oneOf: [
        { const: 1, title: 'Low' },
        { const: 2, title: 'High' },
      ],
    },
    2,
    'High',
  ],
  [
    'each item of an array',
    { type: 'array', items: { enum: ['a', 'b'], enumNames: ['Ay', 'Bee'] } },
    ['b', null, 'z'],
    'Bee|z',
  ],
  ['an object as JSON', { type: 'object' }, { a: 1 }, '{"a":1}'],
  [
    'a label path in each item',
    { type: 'array', piStyle: { labelPath: 'order.id' } },
    [{ order: { id: 7 } }, {}],
    '7',
  ],
  ['a file by its name', file, { filename: 'a.pdf', content: 'AAAA' }, 'a.pdf'],
  [
    'rich text without its markup',
    { type: 'string', metadata: { sub_type: 'text-editor' } },
    '<p>a &amp; <b>b</b></p><p>c</p>',
    'a & b c',
  ],
  ['a sensitive value masked', { type: 'string', metadata: { privacy_sensitive: true } }, '4711', '••••••'],
  [
    'an object with a sensitive part masked',
    { properties: { pin: { format: 'password' } } },
    { pin: '4711' },
    '••••••',
  ],
  ['a value of the wrong type as it is', { type: 'number' }, 'n/a', 'n/a'],
];

for (const [name, schema, value, text] of CELLS) {
  test(`a cell shows ${name}`, async () => {
    assert.deepEqual((await listOf(schema, [value], { lang: 'de' })).cells(), [[text]]);
  });
}

test('rows may be objects, arrays, ragged or nothing at all', async () => {
  const properties = {
    id: { piStyle: { hidden: true } },
    a: {},
    constructor: {},
    both: { piStyle: { value: '${row.id}/${row.a}' } },
  };
  const list = await openList({
    properties,
    rows: [['1', 'x'], { id: 2, a: 'y', constructor: 'c' }, null, []],
  });
  assert.deepEqual(list.cells(), [
    ['x', '', '1/x'],
    ['y', 'c', '2/y'],
    ['', '', '/'],
    ['', '', '/'],
  ]);
});

test('without a schema, the columns are the keys of all rows', async () => {
  const list = await openList({ rows: [{ n: 10 }, { n: 9, late: true }] });
  assert.deepEqual(
    list.state.columns.value.map(({ title, type }) => [title, type.kind]),
    [
      ['n', 'number'],
      ['late', 'boolean'],
    ],
  );
  assert.deepEqual((await openList({ rows: [['a'], ['b', 'c']] })).cells(), [
    ['a', ''],
    ['b', 'c'],
  ]);
  assert.deepEqual((await openList({ rows: ['a', 'b'] })).cells(), [['a'], ['b']]);
});

test('a value in a URI stays in its place', () => {
  const row: Record<string, any> = {
    id: 'a/b?c',
    name: 'R&D 1',
    url: 'https://example.org/?a=b',
    up: '..',
    to: { city: 'Köln' },
  };
  const uri = (template: string) => fillUri(template, (key) => row[key]);
  assert.equal(
    uri('/x/${row.id}?n=${row.name}&c=${row.to.city}&e=${row.none}'),
    '/x/a%2Fb%3Fc?n=R%26D%201&c=K%C3%B6ln&e=',
  );
  assert.equal(uri('${row.url}'), row.url);
  assert.deepEqual(['/x/${row.none}', '/x/${row.up}', '${env.base}/x'].map(uri), [
    undefined,
    undefined,
    undefined,
  ]);
  assert.equal(
    fillText('${row.name}!', (key) => row[key]),
    'R&D 1!',
  );
});
