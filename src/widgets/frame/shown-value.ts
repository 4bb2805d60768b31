import { signal } from '@preact/signals-core';
import { isPeriod } from '../../core/dates/stored-dates.js';
import type { Field } from '../../core/form/field.js';
import { asText, isList, textOf, type Json } from '../../core/json.js';
import { separatorLocale, writeAmount } from '../../core/numbers/amount.js';
import { plainDecimal } from '../../core/numbers/plain-decimal.js';
import { Spellings } from '../../core/table/field-spellings.js';
import { valueTexts } from '../../core/table/field-texts.js';
import type { Control } from './control.js';

const DATE_FORMATS = new Set<unknown>(['date', 'time', 'date-time']);

const spellings = new Spellings();
/** It changes as date formats arrive, so that what waited for one is drawn again. */
const revision = signal(0);

/** A field's value as the field shows it, for use inside a text. */
export function shownValue(field: Field, control: Control): string | undefined {
  const { spec, choices } = field;
  const value = field.value.value;
  if (value === undefined || value === null) return '';
  if (field.sensitive) {
    const isMasked = field.readOnly || [spec.variant, spec.limits.format].includes('password');
    return isMasked ? '••••••••' : undefined;
  }
  if (spec.shape !== 'value') return join(field.children.value.map((child) => shownValue(child, control)));
  const isTitled = choices?.some((choice) => choice.value === value && choice.label !== textOf(value));
  if (typeof value === 'boolean' && !isTitled) return control.say(value ? 'yes' : 'no');
  if (isPeriod(spec) && isList(value)) return value.map((end) => shownDate(field, end, control)).join(' – ');
  if (!choices && DATE_FORMATS.has(spec.limits.format)) return shownDate(field, value, control);
  return spec.variant === 'currency'
    ? shownAmount(field, value, control)
    : join(valueTexts(field, control)) || undefined;
}

function join(texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join(', ');
}

function shownDate(field: Field, value: Json, { locale, view }: Control): string | undefined {
  const seen = revision.value;
  const [shown] = spellings.of(field, value, textOf(value), locale);
  view.waitFor(spellings.loadMissing().then(() => (revision.value = Math.max(seen, spellings.revision))));
  return shown;
}

function shownAmount({ spec: { options, type } }: Field, value: Json, control: Control): string | undefined {
  const decimal = plainDecimal(value);
  const sign = textOf(options.currencyType);
  const separator = asText(options.currencySeparator);
  const locale = (separator ? separatorLocale(separator) : undefined) ?? control.locale;
  return decimal && `${sign}\u00a0${writeAmount(decimal, { locale, sign, type })}`.trim();
}
