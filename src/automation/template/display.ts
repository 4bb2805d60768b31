import { formatDecimal } from '../formats/decimal-format.js';
import { numberSymbols } from '../formats/number-symbols.js';
import { COST } from './budget.js';
import { Markup } from './markup.js';
import { writeMoment } from './moments.js';
import { fail } from './problem.js';
import type { Rendering } from './rendering.js';
import { asBoolean, asMoment, asString, isNumeric, mismatch, type Moment, type Numeric } from './values.js';

/** A value as `${…}` shows it, before any escaping. */
export function display(value: unknown, rendering: Rendering): string {
  if (isNumeric(value)) return displayNumber(value, rendering.settings.number, rendering);
  const text = asString(value);
  if (text !== undefined) return text;
  const moment = asMoment(value);
  if (moment) return displayMoment(moment, rendering.settings[moment.kind], rendering);
  const truth = asBoolean(value) ?? mismatch('a string, number, date or boolean', value);
  return displayBoolean(
    truth,
    rendering.settings.boolean ?? fail('a boolean needs a format: add ?c or ?string("yes", "no")'),
  );
}

export function displayOrMarkup(value: unknown, rendering: Rendering): string | Markup {
  return value instanceof Markup ? value : display(value, rendering);
}

export function displayBoolean(truth: boolean, format = 'c'): string {
  if (format === 'c') return String(truth);
  const comma = format.indexOf(',');
  return truth ? format.slice(0, comma) : format.slice(comma + 1);
}

export function displayMoment(moment: Moment, format: string, { budget, settings }: Rendering): string {
  budget.spend(COST.date + format.length);
  return writeMoment(moment, needSupported(format), settings);
}

export function displayNumber(value: Numeric, format: string, { budget, settings }: Rendering): string {
  const { locale } = settings;
  const isWhole = Number.isSafeInteger(value);
  if (isWhole && format === 'number' && Math.abs(value as number) < 1000) return String(value);
  budget.spend(COST.decimal);
  switch (format) {
    case 'c':
    case 'computer':
      return isWhole ? String(value) : formatDecimal(value, '0.################').replace('∞', 'INF');
    case 'number':
      return formatDecimal(value, '#,##0.###', locale);
    case 'currency':
      return formatDecimal(value, numberSymbols(locale).currencyPattern, locale);
    case 'percent':
      return formatDecimal(value, numberSymbols(locale).percentPattern, locale);
    default:
      return formatDecimal(value, needSupported(format), locale);
  }
}

function needSupported(format: string): string {
  return /^@\p{L}/u.test(format) ? fail(`the custom format "${format}" is not supported`) : format;
}
