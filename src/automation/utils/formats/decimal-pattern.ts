import { roundDigits } from './rounding.js';

export interface Separators {
  decimal: string;
  group: string;
}

const PATTERN = /^([^#0,.;]*)([#,]*[0,]*)(?:\.(0*)(#*))?([^#0,.;]*)$/;
/** Java's DecimalFormat rounds the binary value, in which few halves are exact. */
const BINARY_DIGITS = 60;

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
export function writeDecimal(value: number, pattern: string, { decimal, group }: Separators): string {
  const [, prefix, whole = '', needed = '', optional = '', suffix = ''] = PATTERN.exec(pattern) ?? [];
  if (prefix === undefined) throw new SyntaxError(`the number pattern "${pattern}" is not supported`);
  const size = Math.abs((prefix + suffix).includes('%') ? value * 100 : value);
  const scale = needed.length + optional.length;
  const [digits = '', decimals = ''] = roundDigits(
    size,
    scale,
    'HALF_EVEN',
    size.toExponential(BINARY_DIGITS),
  ).split('.');
  const fraction = decimals.replace(/0+$/, '').padEnd(needed.length, '0');
  const zeros = whole.replace(/[#,]/g, '').length;
  const isBare = digits === '0' && zeros === 0 && needed !== '';
  const padded = isBare ? '' : digits.padStart(zeros, '0');
  const grouped = whole.includes(',')
    ? groupDigits(padded, whole.length - 1 - whole.lastIndexOf(','), group)
    : padded;
  const unquoted = (text: string): string => text.replace(/'('?)/g, '$1');
  return `${value < 0 ? '-' : ''}${unquoted(prefix)}${grouped}${fraction && decimal + fraction}${unquoted(suffix)}`;
}

export function groupDigits(digits: string, size: number, separator: string): string {
  return size < 1 ? digits : digits.replace(new RegExp(`\\B(?=(?:\\d{${size}})+$)`, 'g'), separator);
}

/** Reads a number, with any unit before or after it. A group separator must stand before three digits. */
export function readDecimal(text: string, { decimal, group }: Separators): number {
  const [, sign = '', digits = ''] = /^([^\d.,]*)([\d.,](?:[\d.,'’\s]*\d)?)[^\d]*$/.exec(text) ?? [];
  const [whole = '', ...fractions] = digits.replace(/['’\s]/g, '').split(decimal);
  const [first = '', ...groups] = whole.split(group);
  const isGrouped = first !== '0' && groups.every((part) => part.length === 3);
  const spelt = [[first, ...groups].join(isGrouped ? '' : '.'), ...fractions].join('.');
  const number = spelt === '' ? NaN : Number(spelt);
  if (Number.isNaN(number)) throw new TypeError(`"${text.slice(0, 40)}" is no number`);
  return (/[-−]/.test(sign) ? -number : number) / (text.includes('%') ? 100 : 1);
}
