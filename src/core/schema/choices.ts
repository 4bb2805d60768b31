import { asText, isList, member, sameJson, textOf, type Json } from '../json.js';
import type { Expansion } from './expansion.js';
import { annotation, constantsOf, partsOf, sharedConstants } from './parts.js';
import type { Schema } from './schema.js';

export interface Choice {
  readonly value: Json;
  /** Its own title, if the schema gives one; else the value as text. */
  readonly label: string;
  readonly disabled?: boolean;
}

/** The options that every list in force allows, `null` included; nothing when any value may be typed. */
export function choicesOf({ always, conditional, constants }: Expansion): Choice[] | undefined {
  const lists = constants.map(({ branches }) => branches.flatMap(titledConstants));
  for (const schema of always.concat(conditional)) if (constantsOf(schema)) lists.push(listedChoices(schema));
  const [first, ...rest] = lists;
  return rest.length ? first?.filter(({ value }) => rest.every((list) => offers(list, value))) : first;
}

export function offers(choices: readonly Choice[], value: Json | undefined): boolean {
  return choices.some((choice) => sameJson(choice.value, value));
}

export function plainChoice(value: Json): Choice {
  return { value, label: textOf(value) };
}

function listedChoices(schema: Schema): Choice[] {
  const names = schema.source.enumNames ?? schema.source['x-enumNames'];
  return (constantsOf(schema) ?? []).map((value, index) => ({
    value,
    label: (isList(names) ? asText(member(names, String(index))) : undefined) ?? textOf(value),
  }));
}

function titledConstants(branch: Schema): Choice[] {
  const parts = partsOf(branch);
  const values = sharedConstants(parts) ?? [];
  const title = values.length === 1 ? asText(annotation(parts, 'title')) : undefined;
  return values.map((value) => ({ value, label: title ?? textOf(value) }));
}
