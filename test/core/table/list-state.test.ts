import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { listOf, openList } from './lists.js';

const text = { type: 'string' };

test('numbers sort as numbers, other values after them, and blanks last both ways', async () => {
  const list = await listOf({ type: 'number' }, Object.freeze(['10', null, 'n/a', -3, '', 2.5]) as unknown[]);
  assert.deepEqual(await list.sort('x'), ['-3', '2.5', '10', 'n/a', '', '']);
  assert.deepEqual(await list.sort('x', 'desc'), ['10', '2.5', '-3', 'n/a', '', '']);
});

test('text sorts by the language, with the numbers in it in order', async () => {
  const words = ['Zebra', 'Äpple', 'item 10', 'item 9'];
  assert.deepEqual(await (await listOf(text, words, { lang: 'de' })).sort('x'), [
    'Äpple',
    'item 9',
    'item 10',
    'Zebra',
  ]);
  assert.deepEqual(await (await listOf(text, words, { lang: 'sv' })).sort('x'), [
    'item 9',
    'item 10',
    'Zebra',
    'Äpple',
  ]);
});

test('dates sort by time, whatever their mask or offset', async () => {
  const masked = await listOf({ format: 'date', mask: 'DD.MM.YYYY' }, ['01.02.2027', '02.01.2027']);
  assert.deepEqual(await masked.sort('x'), ['02.01.2027', '01.02.2027']);
  const instants = await openList({
    properties: { id: text, at: { format: 'date-time' } },
    rows: [
      ['late', '2027-01-01T10:00:00Z'],
      ['early', '2027-01-01T11:00:00+05:00'],
    ],
  });
  assert.deepEqual(await instants.sort('at'), ['early', 'late']);
});

test('equal rows keep their order both ways, and the array is left alone', async () => {
  const rows = Object.freeze([
    ['a', 1],
    ['b', 0],
    ['c', 1],
  ]);
  const list = await openList({ properties: { id: text, n: { type: 'integer' } }, rows });
  assert.deepEqual(
    [await list.sort('n'), await list.sort('n', 'desc')],
    [
      ['b', 'a', 'c'],
      ['a', 'c', 'b'],
    ],
  );
});

test('a search finds what is shown, and nothing hidden or sensitive', async () => {
  const properties = {
    name: text,
    day: { format: 'date' },
    level: { enum: [1], enumNames: ['Gold'] },
    id: { piStyle: { hidden: true } },
    pin: { format: 'password' },
  };
  const list = await openList({
    properties,
    lang: 'de',
    rows: [['Zoë', '2027-03-01', 1, 'hush', 'mum'], ['Ada']],
  });
  for (const query of ['ZOE', '01.03.', '2027-03', 'gold zoe'])
    assert.deepEqual(await list.search(query), ['Zoë'], query);
  for (const query of ['hush', 'mum', '•']) assert.deepEqual(await list.search(query), [], query);
});

test('filters of each kind narrow the rows together', async () => {
  const properties = {
    name: text,
    n: { type: 'number' },
    day: { format: 'date' },
    tags: { type: 'array', items: { enum: ['a', 'b'] } },
    ok: { type: 'boolean' },
  };
  const rows = [
    ['Ána', 1, '2027-01-01', ['a'], true],
    ['Anna', '5', '2027-01-31', ['a', 'b']],
    ['Bo', 10, null, [], false],
  ];
  const only = async (key: string, filter: object) =>
    (await openList({ properties, rows })).filter(key, filter);
  assert.deepEqual(await only('name', { text: 'ana' }), ['Ána']);
  assert.deepEqual(await only('n', { from: 5, to: 10 }), ['Anna', 'Bo']);
  assert.deepEqual(await only('day', { to: '2027-01-31' }), ['Ána', 'Anna']);
  assert.deepEqual(await only('tags', { options: ['b'] }), ['Anna']);
  assert.deepEqual(await only('ok', { options: [false] }), ['Anna', 'Bo']);
  const list = await openList({ properties, rows });
  await list.filter('n', { from: 5 });
  assert.deepEqual(await list.search('an'), ['Anna']);
});

test('a new search starts at page one; new rows keep the page as far as they can', async () => {
  const list = await listOf(text, ['a1', 'a2', 'a3', 'a4', 'a5'], { size: 2 });
  assert.deepEqual(await list.go(2), ['a5']);
  list.state.setRows(['b1', 'b2', 'b3'].map((x) => ({ x })));
  await list.state.settled;
  assert.deepEqual(list.cells(), [['b3']]);
  assert.deepEqual(await list.search('b'), ['b1', 'b2']);
});

test('a reply that is no array is named, with its URI', async () => {
  const list = await openList({ input: '/rows', fetcher: async () => ({ message: 'sign in' }) });
  assert.match(
    list.errors[0].message,
    /^\/rows: expected an array of rows, but got an object with "message"/,
  );
});

function server(total: number, { cap = Infinity, delayOf = (_search: string) => 0 } = {}) {
  const asked: string[] = [];
  const fetcher = async (uri: string) => {
    asked.push(uri);
    const query = new URL(uri, 'http://localhost').searchParams;
    const search = query.get('q') ?? '';
    const size = Math.min(cap, Number(query.get('size')));
    const from = (Number(query.get('page')) - 1) * size;
    await sleep(delayOf(search));
    return {
      total,
      rows: Array.from({ length: total }, (_, i) => ({ x: `${search}${i}` })).slice(from, from + size),
    };
  };
  return {
    asked,
    fetcher,
    input: '/rows?page=${page}&size=${size}&q=${search}&by=${sort},${direction}',
    size: 2,
  };
}

test('a server is told the page, search and sort, and gives the total', async () => {
  const { asked, ...options } = server(5);
  const list = await openList(options);
  assert.deepEqual([await list.go(2), list.state.result.value?.page.total], [['4'], 5]);
  await list.sort('x', 'desc');
  await list.go(1);
  assert.deepEqual(await list.search('a&b'), ['a&b0', 'a&b1']);
  assert.equal(asked.at(-1), '/rows?page=1&size=2&q=a%26b&by=x,desc');
  assert.deepEqual(list.state.can.value, { search: true, sort: true, filter: false });
});

test('a late reply is dropped, and quick typing asks once', async () => {
  const { asked, ...options } = server(1, { delayOf: (search) => (search === 'slow' ? 500 : 0) });
  const list = await openList(options);
  void list.search('slow');
  while (asked.length < 2) await sleep(10);
  for (const typed of ['n', 'ne']) void list.search(typed);
  await list.search('new');
  await sleep(400);
  assert.deepEqual([list.cells(), asked.length], [[['new0']], 3]);
});

test('an export reads every page of a server, also one that caps their size', async () => {
  const list = await openList(server(7, { cap: 3 }));
  assert.equal(await list.csv(), '\ufeffx\r\n0\r\n1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n');
});

test('CSV follows the language, and text never becomes a formula', async () => {
  const properties = {
    t: { type: 'string', title: '=T' },
    n: { type: 'number' },
    d: { format: 'date', mask: 'DD.MM.YYYY' },
    pin: { format: 'password' },
  };
  const rows = [
    ['=2+3', -1234.5, '02.03.2027', '4711'],
    ['a;"b"\nc', '+1+1'],
    [' @x', '-4'],
  ];
  const lines = async (lang: string) =>
    (await (await openList({ properties, rows, lang, size: 1 })).csv()).split('\r\n');
  assert.deepEqual(await lines('en'), [
    "\ufeff'=T,n,d,pin",
    "'=2+3,-1234.5,2027-03-02,••••••",
    '"a;""b""\nc",\'+1+1,,',
    "' @x,-4,,",
    '',
  ]);
  assert.equal((await lines('de'))[1], "'=2+3;-1234,5;2027-03-02;••••••");
});
