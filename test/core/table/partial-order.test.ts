import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { PartialOrder } from '../../../src/core/table/partial-order.js';

function orderOf(keys: number[]) {
  const counted = { comparisons: 0 };
  const compare = (a: number, b: number) => (counted.comparisons++, keys[a] - keys[b] || a - b);
  const sorted = keys.map((_, index) => index).sort((a, b) => keys[a] - keys[b]);
  return { counted, sorted, order: new PartialOrder(Uint32Array.from(keys.keys()), compare) };
}

const scattered = (length: number, spread: number) => Array.from({ length }, (_, i) => (i * 7919) % spread);

test('any span, in any order of asking, is that of a full stable sort, even after dropped work', () => {
  const asks = fc.array(fc.tuple(fc.nat(5000), fc.nat(2000), fc.nat(4)), { maxLength: 5 });
  fc.assert(
    fc.property(fc.nat(5000), fc.constantFrom(1, 3, 1000, 99991), asks, (length, spread, spans) => {
      const { order, sorted } = orderOf(scattered(length, spread));
      for (const [from, size, steps] of spans) {
        const dropped = order.settle({ from: size, to: from });
        for (let step = 0; step < steps; step++) dropped.next();
        Array.from(order.settle({ from, to: from + size }));
        assert.deepEqual([...order.items.subarray(from, from + size)], sorted.slice(from, from + size));
      }
    }),
    { seed: 2, numRuns: 60 },
  );
});

test('the first and the last page cost little more than one comparison a row', () => {
  for (const from of [0, 49_985]) {
    const { order, counted } = orderOf(scattered(50_000, 99991));
    Array.from(order.settle({ from, to: from + 15 }));
    assert.ok(counted.comparisons < 75_000, `${counted.comparisons} comparisons`);
  }
});
