import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromBase64, toBase64 } from '../../../src/core/files/base64.js';

test('agrees with Buffer at every length around the end of a piece', () => {
  for (const length of [0, 1, 2, 3, 12_287, 12_288, 12_289, 300_001]) {
    const bytes = Uint8Array.from({ length }, (_, index) => index * 37);
    const text = Buffer.from(bytes).toString('base64');
    assert.equal(toBase64(bytes), text);
    assert.deepEqual(fromBase64(text), bytes);
  }
});

test('reads the spellings of other writers, and no other text', () => {
  for (const text of ['+/8=', '-_8', '+/\r\n8=', 'data:application/pdf;base64,+/8=']) {
    assert.deepEqual(fromBase64(text), Uint8Array.of(251, 255), text);
  }
  assert.equal(fromBase64('scan.pdf'), undefined);
});
