import { OmniError } from '../errors.js';
import { copyJson, isList, isObject, member, textOf, type Json } from '../json.js';
import type { Choice } from '../schema/choices.js';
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
  const takesText = type === 'string';
  field.loadedChoices.value = reply.map((option) => toChoice(option, columns, takesText));
  field.form.refresh();
}

/** A record is named by its visible columns. A text field stores the first of them; any other, the record. */
function toChoice(option: Json, columns: readonly string[], takesText: boolean): Choice {
  if (!isObject(option)) return { value: option, label: textOf(option) };
  const texts = (columns.length ? columns : Object.keys(option)).map((key) => textOf(member(option, key)));
  return { value: takesText ? (texts[0] ?? '') : option, label: texts.filter(Boolean).join(' · ') };
}
