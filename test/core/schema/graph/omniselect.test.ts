import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from '../../../../src/core/form/validate.js';

test('a multiple instance select of type object holds a list', async () => {
  const schema = { type: 'object', metadata: { custom_type: 'omniselect2', omniselect_multiple: true } };
  assert.deepEqual(await validate(schema, [{ identification: 'a', display: [] }]), []);
  assert.deepEqual(await validate(schema, 'a'), [{ path: '', message: 'Enter a list.' }]);
});
