import type { ReadonlySignal } from '@preact/signals-core';

/** Neighbours that are drawn together. */
export interface Batch<Item> {
  items: Item[];
  turn?: ReadonlySignal<boolean>;
}

/**
 * Shares out items among batches. An item stays in its batch while others come and go, so it is never drawn anew
 * under the user's hands. `endsBefore` is asked about every item, in order.
 */
export function distribute<Item>(
  items: readonly Item[],
  before: readonly Batch<Item>[],
  endsBefore: (item: Item, open: readonly Item[]) => boolean,
): Batch<Item>[] {
  const homes = new Map(before.flatMap((batch) => batch.items.map((item) => [item, batch] as const)));
  const used = new Set<Batch<Item>>();
  let open: Batch<Item> | undefined;
  for (const item of items) {
    const home = homes.get(item);
    const isFull = endsBefore(item, open?.items ?? []);
    if (!open || (home ? !used.has(home) : isFull)) {
      open = home ?? { items: [] };
      open.items = [];
      used.add(open);
    }
    open.items.push(item);
  }
  return [...used];
}
