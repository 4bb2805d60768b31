import { plainText } from '../numbers/plain-text.js';
import { OFFSET, readFraction, readOffset } from './iso.js';
import { hasField, writePattern, type Pattern, type Token } from './pattern.js';
import {
  DAY,
  EPOCH,
  hasFourDigitYear,
  HOUR,
  readingOf,
  weekdayOf,
  type ClockReading,
  type DateParts,
  type TypedReading,
} from './wall-clock.js';

// date-fns has a `parse`, but it takes `20` for a four-digit year, does not tell the offset that it
// read, and throws on fields that overlap, such as `HH` with `a`.

/** `usualYear` is for patterns that have none. */
export type PatternReader = (text: string, usualYear: number) => TypedReading | undefined;

type Part = keyof DateParts | 'millisecond' | 'halfDay' | 'offset' | 'instant';
type Found = Partial<Record<Part, number>>;

interface FieldReader {
  /** A regular expression with no capturing group. */
  source: string;
  /** Absent for fields that follow from the others, such as the weekday. */
  part?: Part;
  value?: (text: string) => number | undefined;
  /** The weekdays that a name stands for. A single letter may stand for two. */
  weekdays?: (text: string) => number[];
}

const LONGEST_TEXT = 200;
const ORDINAL_ENDING = String.raw`(?:\p{L}{1,3}|\.)?`;
const NUMERIC_PARTS: Record<string, Part> = {
  M: 'month',
  L: 'month',
  d: 'day',
  H: 'hour',
  h: 'hour',
  K: 'hour',
  k: 'hour',
  m: 'minute',
  s: 'second',
};

export function patternReader(pattern: Pattern): PatternReader {
  const { tokens } = pattern;
  const readers = tokens.map((token, index) => tokenReader(token, pattern, touchesNumber(tokens, index)));
  const whole = new RegExp(`^${readers.map(({ source }) => `(${source})`).join('')}$`, 'iu');
  // A week or a day of the year is shown, but no date is worked out from it.
  const readable = hasField(tokens, 'ML') || !hasField(tokens, 'dDwIQq');

  return (text, usualYear) => {
    const match = readable && text.length <= LONGEST_TEXT && whole.exec(plainText(text).trim());
    if (!match) return undefined;
    const found: Found = hasField(tokens, 'ML') ? { year: usualYear } : {};
    readers.forEach(({ part, value = parseInt }, index) => {
      if (part) found[part] = value(match[index + 1] ?? '');
    });
    const reading = assemble(found, tokens);
    if (!reading || found.day === undefined) return reading;
    const isWrong = readers.some(
      ({ weekdays }, index) => weekdays?.(match[index + 1] ?? '').includes(weekdayOf(reading.wall)) === false,
    );
    return isWrong ? { ...reading, hasWrongWeekday: true } : reading;
  };
}

function assemble(
  { instant, halfDay, millisecond, offset, ...found }: Found,
  tokens: readonly Token[],
): ClockReading | undefined {
  if (instant !== undefined) return hasFourDigitYear(instant) ? { wall: instant, offset: 0 } : undefined;
  const parts = { ...EPOCH, ...found };
  if (hasField(tokens, 'k') && parts.hour === 24) parts.hour = 0;
  if (halfDay === 0 && parts.hour > 12) return undefined;
  if (halfDay !== undefined && parts.hour <= 12) parts.hour = (parts.hour % 12) + halfDay * 12;
  return readingOf(parts, millisecond, offset);
}

/** With no separator between two numbers, only their widths tell them apart. */
function touchesNumber(tokens: readonly Token[], index: number): boolean {
  return [tokens[index - 1], tokens[index + 1]].some((token) =>
    /^(y+|[MLdHhKkms]{1,2})$/.test(token?.field ?? ''),
  );
}

function tokenReader({ field, text }: Token, pattern: Pattern, packed: boolean): FieldReader {
  if (field === undefined) return { source: looseSource(text) };
  const letter = field.charAt(0);
  const ending = field.endsWith('o') ? ORDINAL_ENDING : '';

  if (field === 'yy')
    return { source: packed ? '\\d\\d' : '\\d{4}|\\d\\d', part: 'year', value: nearestYear };
  if (letter === 'y') return { source: '\\d{4}', part: 'year' };
  if (letter === 'S') return { source: `\\d{${field.length}}`, part: 'millisecond', value: readFraction };
  if (/x/i.test(letter)) return { source: OFFSET, part: 'offset', value: readOffset };
  if (/t/i.test(letter)) {
    const value = (digits: string): number => Number(digits) * (letter === 't' ? 1000 : 1);
    return { source: '-?\\d{1,15}(?!\\d)', part: 'instant', value };
  }
  if (letter === 'a') return { ...nameReader([field, 'a', 'aaaa'], pattern, 2, 12 * HOUR), part: 'halfDay' };
  if (/^[ML]{3}/.test(field)) {
    const { source, value } = nameReader([field, 'MMMM', 'MMM', 'LLLL'], pattern, 12, 31 * DAY);
    return { source, part: 'month', value: (name) => value(name) + 1 };
  }
  if (/[Eeic]/.test(letter)) {
    const { source, values } = nameReader([field, 'EEEE', 'EEE'], pattern, 7, DAY);
    return { source, weekdays: values };
  }
  if (/[QqG]/.test(letter)) return nameReader([field], pattern, 4, 92 * DAY);
  if (/[YR]/.test(letter)) return { source: '\\d{4}|\\d\\d' };
  // `9:1` is on its way to `9:15`.
  const full = field.length === 2 && !ending && (packed || /[ms]/.test(letter));
  return {
    source: full ? '\\d\\d' : `\\d{1,${letter === 'D' ? 3 : 2}}${ending}`,
    part: NUMERIC_PARTS[letter],
  };
}

/** Learns `count` names by writing times that are `step` apart. A name's value is its index. */
function nameReader(
  fields: string[],
  { names }: Pattern,
  count: number,
  step: number,
): { source: string; value: (name: string) => number; values: (name: string) => number[] } {
  const known = fields.flatMap((field) =>
    Array.from({ length: count }, (_, index) =>
      writePattern({ tokens: [{ field }], names }, { wall: index * step }),
    ),
  );
  const sources = known.map(looseSource);
  const values = (name: string): number[] =>
    sources.flatMap((source, index) => (new RegExp(`^${source}$`, 'iu').test(name) ? index % count : []));
  return { source: [...new Set(sources)].join('|'), value: (name) => values(name)[0] ?? NaN, values };
}

/** Matches the text with or without its spaces. */
function looseSource(text: string): string {
  return plainText(text)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll(' ', ' ?');
}

function nearestYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + 100 * Math.round((new Date().getFullYear() - year) / 100);
}
