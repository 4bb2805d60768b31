import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Scale } from '../../../src/core/numbers/scale.js';

const ends = (limits: object, step: number) => {
  const { min, max, steps } = new Scale(limits, step);
  return [min, max, steps];
};

test('a scale keeps within its limits', () => {
  assert.deepEqual(ends({}, 1), [0, 100, 100]);
  assert.deepEqual(ends({ maximum: 10 }, 3), [0, 9, 3]);
  assert.deepEqual(ends({ maximum: 0.3 }, 0.1), [0, 0.3, 3]);
  assert.deepEqual(ends({ exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.25), [0.25, 0.75, 2]);
  assert.deepEqual(ends({ minimum: 3, maximum: 22, multipleOf: 5 }, 5), [5, 20, 3]);
  assert.deepEqual(ends({ maximum: -10 }, 1), [-110, -10, 100]);
  assert.deepEqual(ends({ minimum: 5, maximum: 1 }, 1), [5, 5, 0]);
});

test('every stop is an exact decimal', () => {
  const scale = new Scale({ minimum: -1, maximum: 1 }, 0.01);
  for (let cents = -100; cents <= 100; cents++)
    assert.equal(scale.nearest(cents * 0.01 + 0.002), cents / 100);
  assert.deepEqual([scale.nearest(-7), scale.nearest(7)], [-1, 1]);
});
