import { isList, type Json } from '../json.js';
import { offers, type Choice } from '../schema/choices.js';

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
