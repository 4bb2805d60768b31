import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mayAlter, SIDE_EFFECT } from '../../../src/core/uri/topics.js';

test('a change concerns the URIs that may read it', () => {
  const change = ['property:global/a/1'];
  const concerned = [
    '$uri:property:global/a/1#rows',
    '$uri:command:property.value.list?x=1&pattern=global%2Fa%2F*',
    '$uri:pipeline:p',
  ];
  const others = [
    '$uri:command:property.value.expression?from=global/b/*',
    '$uri:command:workflow.tasks',
    '/rows',
  ];
  assert.deepEqual(
    [...concerned, ...others].filter((uri) => mayAlter(change, uri)),
    concerned,
  );
  assert.equal(mayAlter(['workflow'], '$uri:command:workflow.tasks'), true);
  assert.equal(mayAlter([...change, SIDE_EFFECT], '$uri:pipeline:p'), false);
});
