import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { withoutFloatNoise } from '../../../src/core/numbers/decimal.js';

test('noise goes', () => {
  const noisy = [0.1 + 0.2, 100.1 - 100, 4.35 * 100, 0.1 + 0.2 - 0.3, -1 * 0];
  assert.deepEqual(noisy.map(withoutFloatNoise), [0.3, 0.1, 435, 0, 0]);
});

test('meant digits stay', () => {
  for (const value of [
    1.0000001,
    1e-12,
    1000000000000.01,
    999999999999.99,
    Number.MAX_SAFE_INTEGER,
    NaN,
    Infinity,
  ]) {
    assert.equal(withoutFloatNoise(value), value);
  }
});

test('sums, differences and multiples of prices are exact', () => {
  const cents = fc.integer({ min: -1e7, max: 1e7 });
  const small = fc.integer({ min: 0, max: 1000 });
  fc.assert(
    fc.property(cents, cents, small, (a, b, n) => {
      assert.equal(withoutFloatNoise(a / 100 + b / 100), (a + b) / 100);
      assert.equal(withoutFloatNoise((a + n) / 100 - a / 100), n / 100);
      assert.equal(withoutFloatNoise((a / 100) * n), (a * n) / 100 + 0);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
