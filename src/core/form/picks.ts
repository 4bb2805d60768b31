import { member, type Json } from '../json.js';
import { suitsBranch } from '../schema/branch-choice.js';
import { sameSchemas, type Circumstances } from '../schema/expansion.js';
import type { Slot } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import type { Union } from '../schema/unions.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import { descend } from './lookup.js';
import { outlineFor, type Outline } from './outline.js';
import type { Step } from './step.js';

export interface Pick {
  readonly union: Union;
  readonly branch: Schema | undefined;
}

type Picked = (union: Union) => Schema | undefined;
type Keeps = Circumstances['keeps'];

/** Outlines fields. A branch stays in force while the user works in it, however little their data fits it yet. */
export class Picks {
  /** What the user has just picked, until the next pass puts it in force. */
  private readonly fresh = new Map<Field, Pick>();

  constructor(private readonly form: FormState) {}

  set(field: Field, pick: Pick): void {
    this.fresh.set(field, pick);
  }

  has(field: Field): boolean {
    return this.fresh.has(field);
  }

  clear(): void {
    this.fresh.clear();
  }

  firstOutline(parent: Field | undefined, key: string, slot: Slot, value: Json | undefined): Outline {
    return this.outline(parent, key, slot, value, nothingPicked);
  }

  nextOutline(field: Field, slot: Slot, value: Json | undefined, step: Step): Outline {
    const previous = sameSchemas(field.slot.value.schemas, slot.schemas) ? field.outline.value : undefined;
    const picked: Picked = (union) => {
      const pick = this.fresh.get(field);
      return pick?.union === union ? pick.branch : this.lasting(field, union, value, step);
    };
    // A branch does not leave under the user's hands as its last value is erased.
    const inUse = step.cause === 'edit' && !this.has(field) ? previous?.expansion.conditional : undefined;
    const keeps: Keeps = (branch, keys, question) =>
      (!question || step.cause === 'load' || !isEdited(field, question)) &&
      (inUse?.includes(branch) === true ||
        keys.some((key) => member(value, key) !== undefined && field.child(key)?.origin !== 'default'));
    return this.outline(field.parent, field.key.value, slot, value, picked, previous, keeps);
  }

  /** What a field would be with another branch picked. */
  preview(field: Field, pick: Pick, value: Json | undefined): Outline {
    const picked: Picked = (union) => (union === pick.union ? pick.branch : chosenAt(field, union));
    const outline = this.outline(field.parent, field.key.value, field.slot.value, value, picked);
    return outline.insteadOf ?? outline;
  }

  private lasting(field: Field, union: Union, value: Json | undefined, step: Step): Schema | undefined {
    const chosen = chosenAt(field, union);
    if (!chosen || (step.cause === 'edit' && field.origin === 'user')) return chosen;
    const isNewData = step.cause === 'load' && step.isFirstPass;
    if (value === undefined || value === null) return isNewData ? undefined : chosen;
    const stays =
      suitsBranch(union, chosen, value) && (!isNewData || this.form.definition.matches(chosen, value));
    return stays ? chosen : undefined;
  }

  private outline(
    parent: Field | undefined,
    key: string,
    slot: Slot,
    value: Json | undefined,
    picked: Picked,
    previous?: Outline,
    keeps: Keeps = (_, keys) => keys.some((own) => member(value, own) !== undefined),
  ): Outline {
    const { matches, settingFor } = this.form.definition;
    const setting = settingFor(parent && !parent.parent ? key : undefined);
    // Data that is only judged is read to the letter.
    const literal: Keeps = (_, __, question) => question !== undefined;
    const at = {
      value,
      required: slot.required,
      matches,
      picked,
      keeps: this.form.isInert ? literal : keeps,
    };
    return outlineFor(slot, setting, at, previous);
  }
}

export function chosenAt(field: Field, union: Union): Schema | undefined {
  return field.outline.value.expansion.branchings.find((branching) => branching.union === union)?.chosen;
}

function isEdited(outer: Field, keys: readonly string[]): boolean {
  const { field, rest } = descend(outer, keys);
  return !rest.length && field.origin === 'user';
}

function nothingPicked(): undefined {
  return undefined;
}
