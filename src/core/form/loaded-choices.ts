import { OmniError } from '../errors.js';
import { numberFrom } from '../exact-number.js';
import {
  asNumber,
  copyJson,
  isList,
  isNumber,
  isObject,
  member,
  textOf,
  type Json,
  type JsonType,
} from '../json.js';
import type { Choice } from '../schema/choices.js';
import { arrayMembers } from '../schema/members.js';
import { readShared } from '../uri/shared-reads.js';
import type { Field } from './field.js';
import type { FormSession } from './session.js';

/** Fetches the options that a form config names in `values`. */
export async function loadChoices(field: Field, { host, signal }: FormSession): Promise<void> {
  const { layout, type } = field.spec;
  if (!layout?.values) return;
  const { uri, columns } = layout.values;
  const reply = copyJson(await readShared(host.fetcher(), uri, { signal }));
  if (!isList(reply)) throw new OmniError('parse', `${uri}: the options must be a JSON array.`, { uri });
  const { row } = arrayMembers(field.outline.value.expansion);
  const stored = type === 'array' && row ? field.form.definition.specFor(row).type : type;
  field.loadedChoices.value = reply.map((option) => {
    const choice = toChoice(option, columns, stored);
    if (choice) return choice;
    throw new OmniError(
      'config',
      `${uri}: an option has no number for ${field.path} to store. Give it an "id".`,
      { uri },
    );
  });
  field.form.refresh();
}

/** A record is named by its visible columns. A text field stores the first of them, a number field its id, and any other the record. */
function toChoice(option: Json, columns: readonly string[], type?: JsonType): Choice | undefined {
  const takesNumber = type === 'integer' || type === 'number';
  if (!isObject(option))
    return { value: (takesNumber ? numberIn(option) : undefined) ?? option, label: textOf(option) };
  const shown = (columns.length ? columns : Object.keys(option)).map((key) => member(option, key));
  const label = shown.map(textOf).filter(Boolean).join(' · ');
  if (!takesNumber) return { value: type === 'string' ? textOf(shown[0]) : option, label };
  const first = columns.length && isNumber(shown[0]) ? shown[0] : undefined;
  const value = first ?? numberIn(option.id) ?? numberIn(shown[0]) ?? Object.values(option).find(isNumber);
  return value === undefined ? undefined : { value, label };
}

function numberIn(value: Json | undefined): Json | undefined {
  return isNumber(value) ? value : asNumber(value) === undefined ? undefined : numberFrom(textOf(value));
}
