import type { Token } from './pattern.js';
import { dayNames, joined, numberNamed } from './typed-words.js';
import { EPOCH, readingOf, weekdayOf, type TypedReading } from './wall-clock.js';

export type DayOrder = 'day-first' | 'month-first' | 'year-first';

/** How the user is used to writing a day. */
export interface DayHabits {
  readonly locale: string;
  /** The order of the display format, if it has one, and then that of the language. */
  readonly orders: readonly DayOrder[];
}

type Numbers = readonly [year: string, month: string, day: string];

/** A year of two digits lies at most this far ahead, as far more of them are birthdays than are plans. */
const YEARS_AHEAD = 20;
const SHAPE = /^[\p{L}\d(][\p{L}\d ,،./'’()-]*$/u;
const WITH_UNITS = /(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+) ?[日일号]?/;
const ORDINAL_ENDING = /(?<=\d)(st|nd|rd|th|er|ste|de|e|º|ª)(?!\p{L})/gu;
/** Words that stand around the parts of a date in our languages, or lead on to its time. */
const FILLERS = new Set(
  'a alle am as at de del den der el il la las le o of om on op r the um في'.split(' '),
);

export function dayOrderOf(tokens: readonly Token[]): DayOrder | undefined {
  const letters = tokens.map(({ field }) => /^[yMLd]/.exec(field ?? '')?.[0] ?? '').join('');
  if (/^d[ML]/.test(letters)) return 'day-first';
  if (/^y[ML]d/.test(letters)) return 'year-first';
  return /^[ML]d/.test(letters) ? 'month-first' : undefined;
}

/** Reads simplified text: three numbers, a run of digits, or a month's name and two numbers. A weekday may go along. */
export function readDay(typed: string, { locale, orders }: DayHabits): TypedReading | undefined {
  let text = typed.replace(WITH_UNITS, (_, year: string, month: string, day: string) =>
    [fullYear(year), month, day, ''].join(' '),
  );
  if (!SHAPE.test(text)) return undefined;
  text = text.replace(ORDINAL_ENDING, '');
  const { months = [], weekdays = [] } = /\p{L}/u.test(text) ? dayNames(locale) : {};
  for (const [name] of [...months, ...weekdays]) text = text.replace(name, joined(name));
  const numbers = text.match(/\d+/g) ?? [];
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLERS.has(word));

  // `mar` is a Tuesday and a month in Spanish. The count of numbers tells whether a month is missing.
  const monthAt = numbers.length === 2 ? words.findLastIndex((word) => numberNamed(word, months)) : -1;
  const month = numberNamed(words[monthAt] ?? '', months);
  const [weekdayWord, surplus] = words.filter((_, at) => at !== monthAt);
  const weekday = numberNamed(weekdayWord ?? '', weekdays);
  if (surplus ?? (weekdayWord && weekday === undefined)) return undefined;

  const found = month ? besideMonth(numbers, month, orders) : inOrder(unpacked(numbers), orders);
  if (!found || !/^(\d\d){1,2} \d\d? \d\d?$/.test(found.join(' '))) return undefined;
  const reading = readingOf({
    ...EPOCH,
    year: Number(fullYear(found[0])),
    month: Number(found[1]),
    day: Number(found[2]),
  });
  return reading && weekday !== undefined && weekday !== weekdayOf(reading.wall)
    ? { ...reading, hasWrongWeekday: true }
    : reading;
}

function besideMonth(
  [first = '', last = '']: readonly string[],
  month: number,
  [order]: readonly DayOrder[],
): Numbers | undefined {
  if (first.length > 2) return [first, String(month), last];
  return last.length > 2 || order !== 'year-first' ? [last, String(month), first] : undefined;
}

/** Splits `20270304`, `04032027` and `040327`. No month is 19 or 20, so the year's place is never in doubt. */
function unpacked(numbers: readonly string[]): readonly string[] {
  const [digits = '', another] = numbers;
  if (another) return numbers;
  const parts =
    /^(\d\d)(\d\d)((?:19|20)\d\d)$/.exec(digits) ??
    /^((?:19|20|21)\d\d)(\d\d)(\d\d)$/.exec(digits) ??
    /^(\d\d)(\d\d)(\d\d)$/.exec(digits);
  return parts?.slice(1) ?? [];
}

function inOrder(numbers: readonly string[], orders: readonly DayOrder[]): Numbers | undefined {
  const [first = '', then = '', last = ''] = numbers;
  if (numbers.length !== 3) return undefined;
  if (first.length > 2 || orders.every((order) => order === 'year-first')) return [first, then, last];
  // `27-03-04` is not guessed at where the format begins with the year and the language ends with it.
  const order = last.length > 2 ? orders.find((one) => one !== 'year-first') : orders[0];
  if (order === 'year-first') return undefined;
  return order === 'day-first' ? [last, then, first] : [last, first, then];
}

function fullYear(digits: string): string {
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return digits.length === 2 ? String(latest - ((latest - Number(digits)) % 100)) : digits;
}
