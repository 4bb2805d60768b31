import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '../../../src/core/index.js';

const messages = async (limits: object, value: string, sub_type = 'text-editor') => {
  const schema = { type: 'object', properties: { x: { type: 'string', ...limits, metadata: { sub_type } } } };
  return (await validate(schema, { x: value })).map(({ message }) => message);
};

for (const [markup, length] of [
  ['<p><strong>Hello</strong> you</p>', 9],
  ['<ul>\n  <li>ab</li>\n  <li> c   d </li>\n</ul>', 5],
  ['<p>a&amp;b&nbsp;&#233;&#x1F600;😀</p>', 7],
  ['<a title="a > b" href=\'x>y\'>go</a><!-- <p>note</p> --><style>p{}</style>', 2],
  ['1 < 2', 5],
] as const) {
  test(`${JSON.stringify(markup)} counts as ${length} characters`, async () => {
    assert.deepEqual(await messages({ minLength: length, maxLength: length }, markup), []);
    assert.deepEqual(await messages({ minLength: length + 1 }, markup), [
      `Enter at least ${length + 1} characters.`,
    ]);
    assert.match((await messages({ maxLength: length - 1 }, markup)).join(), /^Enter at most/);
  });
}

test('other text fields count their markup', async () => {
  assert.deepEqual(await messages({ maxLength: 5 }, '<p>a</p>', 'textarea'), ['Enter at most 5 characters.']);
});

test('long markup that never closes is read to its end', async () => {
  for (const piece of ['<a', '<!--', '<style', '<a b="'])
    assert.deepEqual(await messages({ maxLength: 3 }, `abc${piece.repeat(100_000)}`), []);
});

test('spaces alone do not answer a required text', async () => {
  const x = { type: 'string', metadata: { sub_type: 'text-editor' } };
  const count = async (value: string, required: string[]) =>
    (await validate({ type: 'object', properties: { x }, required }, { x: value })).length;
  assert.deepEqual(
    [await count('<p> &nbsp;</p>', ['x']), await count('<p> </p>', []), await count('<p>a</p>', ['x'])],
    [1, 0, 0],
  );
});
