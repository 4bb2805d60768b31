import { numberFrom, type ExactNumber } from '../../../core/exact-number.js';
import type { Decimal } from '../../formats/decimal.js';
import { formatDecimal } from '../../formats/decimal-format.js';

export interface Separators {
  decimal: string;
  group: string;
}

const known = new Map<string, Separators>([
  [',', { decimal: ',', group: '.' }],
  ['.', { decimal: '.', group: ',' }],
]);

/** `symbol` is a decimal separator, or a locale such as `de` or `en_US`. */
export function separatorsOf(symbol: string): Separators {
  let separators = known.get(symbol);
  if (!separators) {
    const parts = new Intl.NumberFormat(symbol.replaceAll('_', '-'), {
      numberingSystem: 'latn',
    }).formatToParts(1234567.5);
    const find = (wanted: string): string => parts.find(({ type }) => type === wanted)?.value ?? '';
    known.set(symbol, (separators = { decimal: find('decimal'), group: find('group') }));
  }
  return separators;
}

/** Writes a number by a pattern of Java's DecimalFormat, such as `#,##0.00 €`. */
export function writeDecimal(value: number | Decimal, pattern: string, separators: Separators): string {
  return formatDecimal(value, pattern, 'en-US', separators);
}

export function groupDigits(digits: string, size: number, separator: string): string {
  return size < 1 ? digits : digits.replace(new RegExp(`\\B(?=(?:\\d{${size}})+$)`, 'g'), separator);
}

/** Reads a number, with any unit before or after it. A group separator must stand before three digits. */
export function readDecimal(text: string, { decimal, group }: Separators): number | ExactNumber {
  const [, sign = '', digits = ''] = /^([^\d.,]*)([\d.,](?:[\d.,'’\s]*\d)?)[^\d]*$/.exec(text) ?? [];
  const [whole = '', ...fractions] = digits.replace(/['’\s]/g, '').split(decimal);
  const [first = '', ...groups] = whole.split(group);
  const isGrouped = first !== '0' && groups.every((part) => part.length === 3);
  const spelt = [[first, ...groups].join(isGrouped ? '' : '.'), ...fractions].join('.');
  const number = spelt === '' ? NaN : Number(spelt);
  if (Number.isNaN(number)) throw new TypeError(`"${text.slice(0, 40)}" is no number`);
  const signed = numberFrom((/[-−]/.test(sign) ? '-' : '') + spelt);
  return text.includes('%') ? Number(signed) / 100 : signed;
}
