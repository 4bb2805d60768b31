import { sameJson } from '../json.js';
import type { Field } from './field.js';

/**
 * Notes where an item stands before it is removed. The result gives its index in the list as that has become
 * since: beside a neighbour that it had, else at its old position.
 */
export function placeOf<Item>(
  items: readonly Item[],
  index: number,
  isSame: (a: Item, b: Item) => boolean = sameJson,
): (now: readonly Item[]) => number {
  return (now) => {
    const find = (at: number): number => {
      const [neighbour, there] = [items[at], now[at > index ? index : at]];
      if (neighbour === undefined) return -1;
      // Of equal neighbours, the one that has not moved is meant.
      if (there !== undefined && isSame(there, neighbour)) return at > index ? index : at;
      return now.findIndex((item) => isSame(item, neighbour));
    };
    const [before, after] = [find(index - 1), find(index + 1)];
    return before >= 0 ? before + 1 : after >= 0 ? after : Math.min(index, now.length);
  };
}

/**
 * Notes a row or entry before it is removed. The result, called within an edit, makes its fields live again, with
 * their branches and half-typed text, and gives its parent's children with it back in place.
 */
export function keepField(subtree: Field, parent: Field): () => Field[] {
  const siblings = parent.children.peek();
  const place = placeOf(siblings, siblings.indexOf(subtree), Object.is);
  const inputs = [...subtree.walk()].map(
    (field) => [field, field.typed.peek(), field.touched.peek()] as const,
  );
  return () => {
    const { logic, problems } = subtree.form;
    for (const [field, typed, touched] of inputs) {
      field.removed = false;
      field.touched.value = touched;
      problems.setTyped(field, typed);
      logic.watch(field);
    }
    const now = parent.children.peek();
    return now.toSpliced(place(now), 0, subtree);
  };
}
