import type { Field } from './field.js';

/** The ways from the root to the fields that were written, so that a key press visits no other field. */
export class Routes {
  private readonly ends: ReadonlySet<Field>;
  private readonly onward = new Map<Field, Set<Field>>();

  constructor(written: readonly Field[]) {
    this.ends = new Set(written);
    for (const field of written) {
      for (let child = field; child.parent; child = child.parent) {
        this.onward.set(child.parent, (this.onward.get(child.parent) ?? new Set<Field>()).add(child));
      }
    }
  }

  reach(field: Field): boolean {
    return this.ends.has(field) || this.onward.has(field);
  }

  /** The only children that can have changed. There is no telling if the field was written as a whole. */
  onlyChanged(field: Field): Field[] | undefined {
    const children = this.onward.get(field);
    if (!children || field.lineage().some((outer) => this.ends.has(outer))) return undefined;
    return [...children].filter(({ removed }) => !removed);
  }
}
