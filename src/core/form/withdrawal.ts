import { hasType, isList, sameJson, type Json } from '../json.js';
import { offers, type Choice } from '../schema/choices.js';
import type { FieldSpec } from '../schema/field-spec.js';
import type { Field } from './field.js';

type Choices = readonly Choice[] | undefined;

/** A value without the options that were on offer and no longer are. One that never was on offer stays. */
export function withoutWithdrawn(
  value: Json,
  multiple: boolean,
  before: Choices,
  after: Choices,
): Json | undefined {
  const stays = (option: Json): boolean =>
    !after || offers(after, option) || (!!before && !offers(before, option));
  if (!multiple || !isList(value)) return value === null || stays(value) ? value : undefined;
  if (value.every(stays)) return value;
  return value.some(stays) ? value.filter(stays) : undefined;
}

export function fits({ type, choices, multiple }: FieldSpec, value: Json): boolean {
  if (value === null) return true;
  return choices && !multiple ? offers(choices, value) : !type || hasType(value, type);
}

/** The values that left with their branch, kept for when it returns. */
export class Shelf {
  private readonly shelves = new WeakMap<Field, { key: string; value: Json }[]>();

  put(owner: Field, key: string, value: Json): void {
    const others = this.shelves
      .get(owner)
      ?.filter((kept) => kept.key !== key || !sameJson(kept.value, value));
    this.shelves.set(owner, [{ key, value }, ...(others ?? [])]);
  }

  /** The latest value under this key that suits the field as it is now. */
  take(owner: Field, key: string, spec: FieldSpec): Json | undefined {
    const shelf = this.shelves.get(owner) ?? [];
    const index = shelf.findIndex((kept) => kept.key === key && fits(spec, kept.value));
    return index < 0 ? undefined : shelf.splice(index, 1)[0]?.value;
  }
}
