import { writeJson } from '../exact-number.js';
import type { Field } from '../form/field.js';
import { isList, isNumber, isObject, member, textOf, type Json } from '../json.js';
import { writeNumber } from '../numbers/number-text.js';
import { isRecordValue, textsOf } from '../records/record-value.js';
import type { Choice } from '../schema/choices.js';
import { isCheckbox } from '../schema/field-spec.js';
import { linesOfHtml } from '../text/html-lines.js';
import type { Spellings } from './field-spellings.js';

/** The language of a form on screen. */
export interface Wording {
  readonly locale: string;
  /** Translates the title of an option. */
  words(label: string): string;
}

/** Sub types that show no text of their value. */
const PICTURES = new Set<unknown>(['signature', 'location', 'media', 'image', 'progress']);

const labelIndexes = new WeakMap<readonly Choice[], ReadonlyMap<string, string>>();

/** The values that the user can read at and below a field. */
export function shownTexts(field: Field, wording: Wording, spellings?: Spellings): string[] {
  if (field.sensitive) return [];
  const key = field.slot.value.role === 'entry' && field.drawn ? [field.key.value] : [];
  if (field.spec.shape === 'value')
    return field.drawn ? key.concat(valueTexts(field, wording, spellings)) : [];
  return key.concat(field.children.value.flatMap((child) => shownTexts(child, wording, spellings)));
}

/** A field's own value in words, one text for each of its parts. A sensitive value has none. */
export function valueTexts(field: Field, wording: Wording, spellings?: Spellings): string[] {
  const { spec, choices } = field;
  if (field.sensitive || isCheckbox(spec) || PICTURES.has(spec.variant)) return [];
  const typed = field.typed.value;
  if (typed?.fault) return [typed.text];

  const inWords = (value: Json | undefined): string | string[] => {
    const label = choices && labelsOf(choices).get(writeJson(value));
    if (label !== undefined) return wording.words(label);
    if (isList(value)) return value.flatMap(inWords);
    if (isObject(value)) {
      if (spec.fileNameKey) return textOf(member(value, spec.fileNameKey));
      return isRecordValue(value) ? textsOf(value) : Object.values(value).flatMap(inWords);
    }
    const text = isNumber(value) ? writeNumber(value, wording.locale) : textOf(value);
    if (spec.variant === 'texteditor') return linesOfHtml(text).join(' ');
    return spellings?.of(field, value, text, wording.locale) ?? text;
  };
  return [inWords(field.value.value)].flat().filter(Boolean);
}

function labelsOf(choices: readonly Choice[]): ReadonlyMap<string, string> {
  const labels =
    labelIndexes.get(choices) ?? new Map(choices.map(({ value, label }) => [writeJson(value), label]));
  labelIndexes.set(choices, labels);
  return labels;
}
