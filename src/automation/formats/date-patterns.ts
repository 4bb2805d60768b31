import { remember } from './remember.js';

export interface DateSettings {
  /** `en-US` unless given. */
  locale?: string;
  /** The viewer's unless given. */
  timeZone?: string;
}

/** Literal text, or a run of one pattern letter. */
export type DateField = string | { letter: string; count: number };

export type DateStyle = 'short' | 'medium' | 'long' | 'full';

type Names = Record<'short' | 'long', string[]>;

const LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';

/** The fields of a pattern of Java's `SimpleDateFormat`. A bad pattern is a `RangeError`. */
export const fieldsOf = remember((pattern: string): DateField[] =>
  Array.from(pattern.matchAll(/''|'((?:[^']|'')*)'|([a-zA-Z])\2*|[^]/g), ([text, quoted, letter]) => {
    if (text === "'") throw new RangeError(`the date pattern "${pattern}" has a quote that is not closed`);
    if (!letter) return (quoted ?? text).replaceAll("''", "'");
    if (LETTERS.includes(letter)) return { letter, count: text.length };
    throw new RangeError(`the date pattern "${pattern}" has the unknown letter "${letter}"`);
  }),
);

function partsAt(
  time: number,
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormatPart[] {
  const fixed = { timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' };
  return new Intl.DateTimeFormat(locale, { ...fixed, ...options }).formatToParts(time);
}

/** Months count from January, weekdays from Sunday. `months` are the forms used beside a day. */
export const dateNames = remember((locale: string) => {
  const name = (time: number, type: string, options: Intl.DateTimeFormatOptions): string => {
    const parts = partsAt(time, locale, options);
    const value = parts.find((part) => part.type === type)?.value ?? '';
    // Japanese and Chinese name a month by its number and a sign.
    if (!/^\d+$/.test(value)) return value;
    return partsAt(time, locale, { ...options, day: undefined })
      .map((part) => part.value)
      .join('');
  };
  const both = (length: number, nameOf: (index: number, width: 'short' | 'long') => string): Names => ({
    short: Array.from({ length }, (_, index) => nameOf(index, 'short')),
    long: Array.from({ length }, (_, index) => nameOf(index, 'long')),
  });
  return {
    months: both(12, (index, month) => name(Date.UTC(2001, index), 'month', { month, day: 'numeric' })),
    loneMonths: both(12, (index, month) => name(Date.UTC(2001, index), 'month', { month })),
    weekdays: both(7, (index, weekday) =>
      name(Date.UTC(2001, 0, 7 + index), 'weekday', { weekday, day: 'numeric', month: 'long' }),
    ),
    halves: [1, 13].map((hour) =>
      name(Date.UTC(2001, 0, 1, hour), 'dayPeriod', { hour: 'numeric', hour12: true }),
    ),
    era: name(0, 'era', { era: 'short' }),
  };
});

/** The pattern behind a locale's named style. An empty style leaves that half out. */
export const stylePattern = remember((locale: string, date: DateStyle | '', time: DateStyle | ''): string => {
  // Every number of this moment has one digit, which shows whether the style pads it.
  const probe = Date.UTC(2003, 1, 4, 5, 6, 7);
  const parts = partsAt(probe, locale, { dateStyle: date || undefined, timeStyle: time || undefined });
  const hour = parts.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H';
  const numeric: Partial<Record<string, string>> = { month: 'M', day: 'd', hour, minute: 'm', second: 's' };
  const named: Partial<Record<string, string>> = {
    month: date === 'medium' ? 'MMM' : 'MMMM',
    weekday: 'EEEE',
    dayPeriod: 'a',
    timeZoneName: time === 'full' ? 'zzzz' : 'z',
  };
  const fields = parts.map(({ type, value }) => {
    if (type === 'year') return value.length === 2 ? 'yy' : 'y';
    const field = /^\d+$/.test(value) ? numeric[type]?.repeat(value.length) : named[type];
    return field ?? `'${value.replaceAll("'", "''").replaceAll('\u202f', ' ')}'`;
  });
  return fields.join('');
});
