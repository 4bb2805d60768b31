import type { Json } from '../json.js';
import type { Schema } from '../schema/schema.js';
import type { Field } from './field.js';

export interface Shelved {
  /** The key of a property, or the branch whose whole value this was. */
  readonly key: string | Schema;
  readonly value: Json;
  /** The schemas under which it was entered. */
  readonly schemas?: readonly Schema[];
}

/** The values that left with their branch, kept for when it returns. */
export class Shelf {
  private shelves = new WeakMap<Field, Shelved[]>();

  put(owner: Field, shelved: Shelved): void {
    this.shelves.set(owner, [shelved, ...(this.shelves.get(owner) ?? [])]);
  }

  /** The latest value under this key that `suits`. */
  take(
    owner: Field,
    key: Shelved['key'],
    suits: (shelved: Shelved) => boolean = () => true,
  ): Json | undefined {
    const shelf = this.shelves.get(owner) ?? [];
    const index = shelf.findIndex((shelved) => shelved.key === key && suits(shelved));
    return index < 0 ? undefined : shelf.splice(index, 1)[0]?.value;
  }

  clear(): void {
    this.shelves = new WeakMap();
  }
}
