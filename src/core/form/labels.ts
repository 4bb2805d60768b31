import type { Translator } from '../i18n/translator.js';
import { asText, isList, textOf, type Json, type JsonType } from '../json.js';
import type { MessageKey } from '../i18n/messages.js';
import type { Variable } from '../schema/metadata.js';
import { annotation, partsOf, sharedConstants, typesOf } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { definitionName } from '../schema/tags.js';
import type { Union } from '../schema/unions.js';
import type { Field } from './field.js';
import { follow, readPath } from './lookup.js';

/** Writes a field's value for people. Without a text from it, a variable gives the value as it is stored. */
type Show = (field: Field) => string | undefined;

/** What a field is called: its title, else its key. A row is called after its list. */
export function titleOf(field: Field, translator: Translator, show?: Show): string {
  const { parent, spec } = field;
  const { role } = field.slot.value;
  const own = spec.title === undefined ? undefined : withVariables(spec.title, field, { show });
  if (!parent) return own ?? translator.say({ key: 'value' });
  if (role === 'entry') return field.key.value;
  if (role === 'property' || (role === 'position' && own)) return own ?? field.key.value;
  const name = own ?? titleOf(parent, translator, show).replace(/\s*\*$/, '');
  return translator.say({ key: 'row', values: { name, number: Number(field.key.value) + 1 } });
}

/** Fills in `{{name}}` from the variables of the field and of those around it. An unknown name stays. */
export function withVariables(
  text: string,
  field: Field,
  {
    own = [],
    write = (value) => value,
    show,
  }: { own?: readonly Variable[]; write?: (value: string) => string; show?: Show } = {},
): string {
  if (!text.includes('{{')) return text;
  const variables = [...field.lineage().flatMap(({ spec }) => spec.variables ?? []), ...own];
  return text.replace(/\{\{([^{}]*)\}\}/g, (placeholder, name: string) => {
    const variable = variables.findLast((candidate) => candidate.name === name.trim());
    if (!variable) return placeholder;
    if (!variable.path) return write(variable.text);
    const { field: source, rest } = follow(field, variable.path);
    return write((rest.length ? undefined : show?.(source)) ?? inWords(readPath(field, variable.path)));
  });
}

function inWords(value: Json | undefined): string {
  return isList(value) ? value.map(textOf).join(', ') : textOf(value);
}

const TYPE_NAMES: Partial<Record<JsonType, MessageKey>> = {
  string: 'typeString',
  number: 'typeNumber',
  integer: 'typeInteger',
  boolean: 'typeBoolean',
  array: 'typeArray',
  object: 'typeObject',
};

/** Names for a branch picker. Branches that would share one are told apart by their number. */
export function branchTitles(union: Union, translator: Translator): string[] {
  const titles = union.branches.map((branch) => ownTitle(branch, union) ?? typeName(branch, translator));
  return titles.map((title, index) =>
    title !== undefined && titles.indexOf(title) === titles.lastIndexOf(title)
      ? title
      : translator.say({ key: 'option', values: { number: index + 1 } }),
  );
}

function ownTitle(branch: Schema, { tag }: Union): string | undefined {
  const parts = partsOf(branch);
  const constants = tag?.values.get(branch) ?? sharedConstants(parts);
  // A title further in may be that of a base which all the branches share.
  const title = asText(annotation([branch, branch.ref ?? branch], 'title'));
  return [title, constants?.length === 1 ? textOf(constants[0]) : '', definitionName(branch)].find(Boolean);
}

function typeName(branch: Schema, translator: Translator): string | undefined {
  const [type] = typesOf(partsOf(branch)) ?? [];
  const key = type && TYPE_NAMES[type];
  return key && translator.say({ key });
}
