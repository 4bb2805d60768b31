import { repeat } from 'lit/directives/repeat.js';

/**
 * Lit's `repeat`, keyed by the items themselves. It draws them at once: `repeat` alone would wait until the
 * commit, when the signals that `draw` reads are no longer followed.
 */
export function each<T>(items: readonly T[], draw: (item: T, index: number) => unknown): unknown {
  const drawn = items.map(draw);
  return repeat(
    items,
    (item) => item,
    (_, index) => drawn[index],
  );
}
