import { sameJson, type Json } from '../json.js';
import { fromPointer, valueAt } from '../pointer.js';
import type { Field } from './field.js';
import { enclosingObject } from './lookup.js';

/**
 * Knows which values a connector has filled in, and so whether its failure leaves any of them outdated.
 * A user who types over them can submit without the connector.
 */
export class ConnectorValues {
  /** `unknown` is a trigger that came with the data, as did whatever follows from it. */
  private readonly filled = new Map<Field, Set<Field> | 'unknown' | 'warned'>();

  /** The trigger's value has come from a record or a draft. */
  assume(trigger: Field): void {
    if (trigger.isAbsent || this.filled.has(trigger)) return;
    const mapped = [...enclosingObject(trigger).walk()].filter(({ options }) => options.mappedValue);
    this.filled.set(trigger, mapped.length ? new Set(mapped) : 'unknown');
  }

  /** A reply has just changed the data from `before`. */
  note(trigger: Field, before: Json | undefined): void {
    const known = this.filled.get(trigger);
    const isNew = ({ children, value, path }: Field): boolean =>
      !children.peek().length && !sameJson(value.peek(), valueAt(before, fromPointer(path)));
    const changed = [...trigger.form.root.walk()].filter((field) => field !== trigger && isNew(field));
    if (changed.length)
      this.filled.set(trigger, new Set([...(known instanceof Set ? known : []), ...changed]));
  }

  /** The user has been told of the failure at a submit. What they then correct is taken as all that needed it. */
  warn(trigger: Field): void {
    if (this.filled.get(trigger) === 'unknown') this.filled.set(trigger, 'warned');
  }

  edited(field: Field): void {
    for (const [trigger, known] of this.filled) {
      if (known instanceof Set) known.delete(field);
      else if (known === 'warned' && trigger !== field) this.filled.delete(trigger);
    }
  }

  areLeftBy(trigger: Field): boolean {
    const known = this.filled.get(trigger);
    if (!known || trigger.removed) return false;
    return !(known instanceof Set) || [...known].some((field) => !field.removed && !field.isAbsent);
  }
}
