import { numberFrom, type ExactNumber } from '../exact-number.js';
import { KNOWN_SPELLINGS } from '../i18n/known-spellings.js';
import { plainText } from './plain-text.js';

interface Separators {
  decimal: string;
  group: string;
}

const ARABIC_DECIMAL = '\u066b';
const NUMBER = /^([+-]?) ?([\d.,'’ \u066b\u066c]+)(e[+-]?\d+)?$/i;
/** Threes, or India's twos before a last three, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:\d{3}\1)*\d{3}$|^[1-9]\d?(\D)(?:\d\d\2)+\d{3}$/;
/** The one shape that is a thousand to some and a fraction to others. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** What parts the cells of a spreadsheet, where one space may only group digits. */
const SEVERAL_CELLS = /[\t-\r\u2028\u2029]|\s\s/;
const MOST_LEADING_ZEROS = 20;

const separatorsByLocale = new Map<string, Separators>();

/** A number as it was typed. Its `digits` have no grouping, and a point where the fraction begins. */
export interface Numeral {
  readonly sign: string;
  readonly digits: string;
  readonly exponent: string;
}

/** `undefined` if the text is no number, or is ambiguous. */
export function readNumeral(text: string, locale: string): Numeral | undefined {
  if (SEVERAL_CELLS.test(text.trim())) return undefined;
  const [, sign = '', mantissa = '', exponent = ''] = NUMBER.exec(plainText(text).trim()) ?? [];
  const digits =
    AMBIGUOUS.test(mantissa) && !exponent ? readByLocale(mantissa, locale) : readByShape(mantissa);
  return digits === undefined ? undefined : { sign, digits, exponent };
}

/** The number that a person typed, with all of its digits. `undefined` if it is none, or is ambiguous. */
export function readExactNumber(text: string, locale: string): number | ExactNumber | undefined {
  const numeral = readNumeral(text, locale);
  if (!numeral) return undefined;
  const { sign, digits, exponent } = numeral;
  const decimal = `0${digits}`.replace(/^0+(?=\d)|\.$/g, '');
  // `|| 0` is for -0.
  return numberFrom(sign.replace('+', '') + decimal + exponent) || 0;
}

/** The same, but also `undefined` for a number that a double would round. */
export function readNumber(text: string, locale: string): number | undefined {
  const value = readExactNumber(text, locale);
  return typeof value === 'number' ? value : undefined;
}

/** Text to edit: no grouping, Latin digits, and read back as the same number. */
export function writeNumber(value: number | ExactNumber, locale: string): string {
  const text = String(value);
  return text.includes('.') || text.includes('e-')
    ? withoutSmallExponent(text).replace('.', separatorsOf(locale).decimal)
    : text;
}

function readByLocale(mantissa: string, locale: string): string | undefined {
  const { decimal, group } = separatorsOf(locale);
  if (mantissa.includes(decimal)) return mantissa.replace(decimal, '.');
  return mantissa.includes(group) ? mantissa.replace(group, '') : undefined;
}

/** The last separator is the decimal one, if it can be and occurs once. */
function readByShape(mantissa: string): string | undefined {
  const last = mantissa.replace(/\d/g, '').at(-1) ?? '';
  const parts = ['.', ',', ARABIC_DECIMAL].includes(last) ? mantissa.split(last) : [];
  const [whole = '', fraction = ''] = parts.length === 2 ? parts : [mantissa];
  if (whole + fraction === '' || whole.includes(ARABIC_DECIMAL)) return undefined;
  return /^\d*$/.test(whole) || GROUPED.test(whole) ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined;
}

function withoutSmallExponent(text: string): string {
  const [, sign = '', mantissa = '', exponent] = /^(-?)(\d(?:\.\d+)?)e-(\d+)$/.exec(text) ?? [];
  if (!exponent || Number(exponent) > MOST_LEADING_ZEROS) return text;
  return `${sign}0.${'0'.repeat(Number(exponent) - 1)}${mantissa.replace('.', '')}`;
}

function separatorsOf(locale: string): Separators {
  const separators = separatorsByLocale.get(locale) ?? lookUpSeparators(locale);
  separatorsByLocale.set(locale, separators);
  return separators;
}

function lookUpSeparators(locale: string): Separators {
  const english = { decimal: '.', group: ',' };
  const [group, decimal] = KNOWN_SPELLINGS.get(locale) ?? [];
  if (group && decimal) return { decimal, group };
  try {
    const format = new Intl.NumberFormat(locale.replaceAll('_', '-'), { numberingSystem: 'latn' });
    const parts = format.formatToParts(1234567.5);
    const find = (type: keyof Separators): string =>
      parts.find((part) => part.type === type)?.value ?? english[type];
    return { decimal: find('decimal'), group: find('group') };
  } catch {
    return english; // A page's `lang` can hold anything.
  }
}
