import type { MessageKey } from '../i18n/messages.js';
import type { JsonType } from '../json.js';
import { readNumeral } from './number-text.js';
import { CENT_PLACES, placesIn, plainDecimal } from './plain-decimal.js';

/** All that `Intl` writes in every browser. */
const MOST_PLACES = 20;
/** For a schema that names the decimal separator itself. */
const BY_SEPARATOR = new Map([
  [',', 'nl'],
  ['.', 'en'],
]);

export interface AmountStyle {
  readonly locale: string;
  /** The currency's sign, which may be typed along. */
  readonly sign: string;
  readonly type: JsonType | undefined;
}

export type AmountReading = { value: string | number; fault?: never } | { value?: never; fault: MessageKey };

/** The locale that a schema's `currency_separator` stands for, if any. */
export function separatorLocale(separator: string): string | undefined {
  try {
    return Intl.NumberFormat.supportedLocalesOf(
      BY_SEPARATOR.get(separator) ?? separator.replaceAll('_', '-'),
    )[0];
  } catch {
    return undefined;
  }
}

/** Typed money as the value to store. It works on the digits, so nothing is rounded. */
export function readAmount(text: string, { locale, sign, type }: AmountStyle): AmountReading {
  const numeral = readNumeral(bare(text, sign), locale);
  if (!numeral || numeral.exponent) return { fault: 'amount' };
  const [whole = '', fraction = ''] = numeral.digits.split('.');
  // Even 1.500 is refused, as its author may have meant fifteen hundred.
  if (fraction.length > CENT_PLACES) return { fault: 'tooManyDecimals' };

  const minus = numeral.sign === '-' && /[1-9]/.test(numeral.digits) ? '-' : '';
  const decimal = `${minus}${whole.replace(/^0+/, '') || '0'}.${fraction.padEnd(CENT_PLACES, '0')}`;
  if (type !== 'number' && type !== 'integer') return { value: decimal };
  if (type === 'integer' && placesIn(decimal)) return { fault: 'integer' };
  const value = Number(decimal);
  return plainDecimal(value) === decimal.replace(/\.00$|0$/, '') ? { value } : { fault: 'amountTooLong' };
}

/** With grouping and cents. Further decimals are shown, never rounded away. */
export function writeAmount(decimal: string, { locale, type }: AmountStyle): string {
  const places = Math.max(placesIn(decimal), type === 'integer' ? 0 : CENT_PLACES);
  if (places > MOST_PLACES || !Number.isFinite(Number(decimal))) return decimal;
  // Given text, `Intl` keeps every digit.
  return formatFor(locale, places).format(decimal as `${number}`);
}

/** Without the currency's sign at either end, and the dash for no cents in `12,-`. Another currency's sign stays. */
function bare(text: string, sign: string): string {
  const [before = '', ...rest] = text.split(sign.trim() || /\p{Sc}/u);
  const [after = ''] = rest;
  const isAtEnd = rest.length === 1 && !(/\p{Nd}/u.test(before) && after.trim());
  return (isAtEnd ? before + after : text).trim().replace(/(?<=\d[.,])[-–]{1,2}$/, '00');
}

const formats = new Map<string, Intl.NumberFormat>();

function formatFor(locale: string, places: number): Intl.NumberFormat {
  const key = `${locale} ${places}`;
  const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
  const format = formats.get(key) ?? new Intl.NumberFormat(locale, { ...digits, numberingSystem: 'latn' });
  formats.set(key, format);
  return format;
}
