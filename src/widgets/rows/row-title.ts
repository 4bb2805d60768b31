import type { Field } from '../../core/form/field.js';
import { asText, member, textOf } from '../../core/json.js';
import { shownTexts, valueTexts } from '../../core/table/field-texts.js';
import type { Control } from '../frame/control.js';

/** The property that `item_title` names. Without one, a folded row adds its first text, to be told from the others. */
export function rowTitle(list: Control, row: Field, isFolded: boolean): string {
  const { name } = list.view.control(row);
  const key = asText(list.field.spec.options.itemTitle);
  if (row.sensitive) return name;
  if (key !== undefined) {
    const source = row.child(key);
    return (source ? inWords(list, source) : textOf(member(row.value.value, key))) || name;
  }
  const isTelling = (child: Field): boolean =>
    child.drawn && typeof child.value.value === 'string' && inWords(list, child) !== '';
  const first = isFolded && [row, ...row.children.value].find(isTelling);
  return first ? `${name} · ${inWords(list, first)}` : name;
}

function inWords(list: Control, field: Field): string {
  const texts = field.spec.shape === 'value' ? valueTexts(field, list) : shownTexts(field, list);
  return texts.join(', ').trim();
}
