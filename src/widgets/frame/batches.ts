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
  const lastIndexes = new Map(before.length ? items.map((item, index) => [homes.get(item), index]) : []);
  const used = new Set<Batch<Item>>();
  let open: Batch<Item> | undefined;
  for (const [index, item] of items.entries()) {
    const home = homes.get(item);
    // Newcomers must not crowd out the items of the open batch that are still to come.
    const isFull = endsBefore(item, open?.items ?? []) && index > (lastIndexes.get(open) ?? -1);
    if (!open || (home ? !used.has(home) : isFull)) {
      open = home ?? { items: [] };
      open.items = [];
      used.add(open);
    }
    open.items.push(item);
  }
  return [...used];
}
