import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '../../../src/core/form/validate.js';

const fault = async (a: object, value: unknown) =>
  (await validate({ type: 'object', properties: { a } }, { a: value })).map(({ message }) => message).join();

for (const sub_type of ['currency', 'slider']) {
  test(`the limits of a ${sub_type} in text compare as numbers`, async () => {
    const schema = {
      type: 'string',
      minimum: 9,
      exclusiveMaximum: 100,
      multipleOf: 0.05,
      metadata: { sub_type },
    };
    assert.equal(await fault(schema, '10.35'), '');
    assert.equal(await fault(schema, '8.95'), 'Enter 9 or more.');
    assert.equal(await fault(schema, '100.00'), 'Enter less than 100.');
    assert.equal(await fault(schema, '10.01'), 'Enter a multiple of 0.05.');
    for (const text of ['12,50', '1e1', '0x10', ' 12', '9'.repeat(400)])
      assert.match(await fault(schema, text), /^Enter (an amount|a number)\.$/, text);
  });
}

test('an amount holds whole cents, unless it is read-only', async () => {
  const schema = { type: 'number', metadata: { sub_type: 'currency' } };
  assert.equal(await fault(schema, 4.35), '');
  assert.match(await fault(schema, 4.351), /two decimals/);
  assert.equal(await fault({ ...schema, readOnly: true }, 4.351), '');
});

test('a pattern holds for a field of numbers, and limits leave plain text alone', async () => {
  assert.equal(await fault({ type: 'number', pattern: '^\\d\\.\\d+$' }, 0.0000001), '');
  assert.match(await fault({ type: 'integer', pattern: '^\\d{4}$' }, 123), /requested format/);
  assert.equal(await fault({ pattern: '^a' }, 123), '');
  assert.equal(await fault({ type: 'string', maximum: 1 }, '5'), '');
});
