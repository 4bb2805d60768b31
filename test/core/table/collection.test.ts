import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writesTo } from '../../../src/core/table/collection.js';
import { listOf, openList } from './lists.js';

const PAGE = 'https://example.org/app/';

test('a write alters its collection, however either is spelled', () => {
  const collections = [
    '/api/people',
    '/api/people/',
    '../api/people?active=1#top',
    'https://EXAMPLE.org:443/api/%70eople',
    '/api/people.json',
  ];
  const inputs = [...collections, '/api/people/search?page=${page}', '/api/people/${page}'];
  for (const input of inputs) {
    for (const written of [...collections, '/api/people/7', '/api/people/7/notes', '/api/people/100%'])
      assert.ok(writesTo(written, input, PAGE), `${written} and ${input}`);
    for (const other of ['/api', '/api/people2', '/api/orders', '//other.org/api/people', '$uri:property:a'])
      assert.ok(!writesTo(other, input, PAGE), `${other} and ${input}`);
  }
});

test("a write alters a backend's rows by their path", () => {
  const written = '$uri:property:global/app/a/data/1';
  assert.ok(writesTo(written, '$uri:property:global/app/a/data/', PAGE));
  assert.ok(writesTo(written, '$uri:command:property.value.list?pattern=global/app/a/data/*', PAGE));
  assert.ok(!writesTo(written, '$uri:property:global/app/b/data/', PAGE));
  assert.ok(writesTo('demo:members/1', 'demo:members', PAGE));
});

test('a range of days compares years as numbers', async () => {
  const list = await listOf({ type: 'string', format: 'date' }, ['1999-12-31', '2027-03-02', '3000-01-01']);
  assert.equal((await list.filter('x', { to: '20270-01-01' })).length, 3);
  assert.deepEqual(await list.filter('x', { from: '20270-01-01' }), []);
  assert.deepEqual(await list.filter('x', { from: '2027-03-02', to: '2027-03-02' }), ['03/02/2027']);
});

test('a search leaves out a column for as long as it is turned off', async () => {
  const rows = [
    { name: 'Ada', city: 'Bonn' },
    { name: 'Bo', city: 'Ulm' },
  ];
  const list = await openList({ rows });
  assert.deepEqual(await list.search('bo'), ['Ada', 'Bo']);
  for (const [keys, found] of [
    [['city'], ['Bo']],
    [[], ['Ada', 'Bo']],
  ]) {
    list.state.turnOff(new Set(keys));
    await list.state.settled;
    assert.deepEqual(
      list.cells().map(([name]) => name),
      found,
    );
  }
});
