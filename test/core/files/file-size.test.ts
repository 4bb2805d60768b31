import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatSize } from '../../../src/core/files/file-size.js';

test('picks the unit that keeps the number short', () => {
  const sizes = [0, 1, 999, 1000, 999_960, 10_000_000, 2_540_000_000].map((size) => formatSize(size, 'en'));
  assert.deepEqual(sizes, ['0 bytes', '1 byte', '999 bytes', '1 kB', '1 MB', '10 MB', '2.5 GB']);
  assert.match(formatSize(1500, 'de'), /^1,5\skB$/);
});
