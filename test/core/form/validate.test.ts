import assert from 'node:assert/strict';
import { test } from 'node:test';
import { indexedValues, validate } from '../../../src/core/form/validate.js';
import { boolean, frozen, is, list, number, object, ruled, text } from './harness.js';

const paths = async (schema, data) => (await validate(frozen(schema), frozen(data))).map(({ path }) => path);

test('it judges the data as it is: no default is filled in, and no null dropped', async () => {
  const schema = object({ a: { default: 1 }, b: text }, { required: ['a'] });
  for (const options of [{}, { eval: false }]) {
    assert.deepEqual(await validate(schema, { b: null }, options), [
      { path: '/a', message: 'This field is required.' },
      { path: '/b', message: 'This field is required.' },
    ]);
  }
});

test('it knows the conditions', async () => {
  const on = is('on', 'eq', true);
  const schema = object(
    { on: boolean, a: ruled(text, 'show', on), box: object({ b: ruled(text, 'require', on) }) },
    { required: ['a'] },
  );
  assert.deepEqual([await paths(schema, {}), await paths(schema, { on: true })], [[], ['/box/b', '/a']]);
});

test('it does not unfold definitions that multiply', async () => {
  const keys = [...'abcdefghij'];
  const level = (n) =>
    object(Object.fromEntries(keys.map((key) => [key, { $ref: `#/$defs/${n + 1}` }])), { required: keys });
  for (const last of [text, ruled(text, 'hide', is('a', 'eq', 1))]) {
    const schema = { $ref: '#/$defs/0', $defs: { ...keys.map((_, n) => level(n)), 10: last } };
    assert.equal((await paths(schema, {})).length, 10);
  }
});

test('a discriminator settles branches that overlap', async () => {
  const $defs = { A: object({ n: number }), B: object({ n: text }) };
  const schema = {
    oneOf: [{ $ref: '#/$defs/A' }, { $ref: '#/$defs/B' }],
    discriminator: { propertyName: 'is' },
    $defs,
  };
  const all = [{ is: 'A' }, { is: 'A', n: 'x' }, {}, { is: 'C' }, { n: 1 }];
  assert.deepEqual(await Promise.all(all.map((data) => paths(schema, data))), [
    [],
    ['/n'],
    ['/is'],
    ['/is'],
    [],
  ]);
});

test('data that is no JSON is refused by name', async () => {
  await assert.rejects(validate({}, { n: 1n }), {
    name: 'OmniError',
    message: /data cannot be read as JSON/,
  });
});

test('indexed values are read from fields, rows and multi-selects', async () => {
  const indexed = (schema) => ({ ...schema, metadata: { index: true } });
  const schema = object({
    a: indexed(text),
    b: text,
    rows: list(indexed(number)),
    tags: list(indexed({ enum: ['x'] })),
  });
  assert.deepEqual(await indexedValues(schema, { a: 'a', b: 'b', rows: [1], tags: ['x'] }), [
    { path: '/a', value: 'a' },
    { path: '/rows/0', value: 1 },
    { path: '/tags/0', value: 'x' },
  ]);
});
