import { hasType, isObject, sameJson, type Json } from '../json.js';
import { offers } from '../schema/choices.js';
import { sameSchemas } from '../schema/expansion.js';
import type { FieldSpec } from '../schema/field-spec.js';
import type { Slot } from '../schema/members.js';
import type { Field } from './field.js';
import { isIncidental } from './leftovers.js';
import type { Outline } from './outline.js';
import { Shelf } from './shelf.js';
import type { Step } from './step.js';
import { withoutWithdrawn } from './withdrawal.js';

/** What a field was before a branch changed it. */
export interface Former {
  readonly slot: Slot;
  readonly outline: Outline;
}

/** Decides what becomes of a value when a branch takes its field away, changes it, or brings it back. */
export class Handover {
  readonly shelf = new Shelf();

  /** A default is not kept, since the field gets its own again when it returns. */
  leave(field: Field, slot: Slot, value: Json): void {
    if (!field.parent || slot.role !== 'property' || slot.tag !== undefined || field.origin === 'default')
      return;
    this.shelf.put(field.parent, { key: field.key.value, value, schemas: slot.schemas });
  }

  /** The value that was under this key before. Another field of the same name takes it only if it can show it. */
  returning(parent: Field, key: string, slot: Slot, step: Step): Json | undefined {
    if (step.cause === 'load' || slot.tag !== undefined || !isObject(parent.value.value)) return undefined;
    return this.shelf.take(parent, key, ({ value, schemas = [] }) => {
      const suits =
        sameSchemas(schemas, slot.schemas) || canTake(parent.form.definition.specFor(slot), value);
      return suits && step.admits(parent, key);
    });
  }

  /** The value that a field holds on to, now that its schemas have changed. */
  adapted(field: Field, former: Former, value: Json | undefined, step: Step): Json | undefined {
    const { parent, form } = field;
    const slot = field.slot.value;
    const hasNewDefault = !sameJson(former.outline.spec.default, field.spec.default);
    form.defaults.await(field, hasNewDefault);
    // An entry's schemas change while its key is typed, which must not cost it its value.
    if (!parent || slot.role === 'entry' || step.keeps(field)) return value;
    const kept = value === undefined ? undefined : this.kept(field, former, value, step);
    if (kept !== value) {
      form.problems.setTyped(field, undefined);
      form.defaults.await(field, hasNewDefault || field.origin !== 'user' || !former.slot.required);
    }
    if (kept !== undefined || sameSchemas(former.slot.schemas, slot.schemas)) return kept;
    const returned = this.returning(parent, field.key.value, slot, step);
    if (returned !== undefined) field.origin = 'user';
    return returned;
  }

  private kept(field: Field, former: Former, value: Json, step: Step): Json | undefined {
    const slot = field.slot.value;
    const before = regularSpec(former.outline);
    const now = regularSpec(field.outline.value);
    if (slot.tag !== undefined) return slot.tag;
    // What has just been written was meant for the field as it is now, unless it is a default.
    if (field.origin !== 'default' && !sameJson(value, field.value.value)) return value;
    // At load, the data was judged valid with this default in it.
    const isNeeded = step.cause === 'load' && slot.required && now.default === undefined;
    if (field.origin === 'default' && !isNeeded && !sameJson(before.default, now.default)) return undefined;
    // If its going makes it required again, it has to stay the second time.
    if (former.slot.required && !slot.required && isFiller(field) && step.rewritesOf(field) < 2)
      return undefined;
    if (before.choices && now.choices && before.multiple === now.multiple) {
      return withoutWithdrawn(value, now.multiple, before.choices, now.choices);
    }
    if (!fits(before, value) || fits(now, value)) return value;
    this.leave(field, former.slot, value);
    return undefined;
  }
}

/** A `null` in an optional field that does not allow it counts as absent. */
export function isStrayNull(field: Field, value: Json | undefined): boolean {
  if (value !== null) return false;
  const { role, required, schemas } = field.slot.value;
  return role === 'property' && !required && !field.form.definition.accepts(schemas, null);
}

/** It is there only because it was required. */
function isFiller(field: Field): boolean {
  if (field.spec.shape === 'value') return field.origin === 'default' && field.spec.default === undefined;
  return field.origin !== 'data' && isIncidental(field);
}

function regularSpec(outline: Outline): FieldSpec {
  return (outline.insteadOf ?? outline).spec;
}

function canTake(spec: FieldSpec, value: Json): boolean {
  return spec.shape === 'value' && fits(spec, value);
}

function fits({ type, choices, multiple, nullable }: FieldSpec, value: Json): boolean {
  if (value === null) return nullable;
  return choices && !multiple ? offers(choices, value) : !type || hasType(value, type);
}
