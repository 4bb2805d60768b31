import { calendarNames } from '../../core/dates/calendar-names.js';
import { writeOffset } from '../../core/dates/iso.js';
import { DAY, EPOCH, overflowingWall, partsOf, timeOfDay } from '../../core/dates/wall-clock.js';
import { dateNames, fieldsOf, type DateSettings } from './date-patterns.js';
import { remember } from './remember.js';
import { offsetAt, zoneName } from './time-zone.js';

export { parseDate } from './date-parser.js';

const firstWeekdayOf = remember((locale: string) => calendarNames(locale).firstWeekday);

/** Writes an instant as Java's `SimpleDateFormat` does. A bad pattern or zone is a `RangeError`. */
export function formatDate(instant: number, pattern: string, settings: DateSettings = {}): string {
  const { locale = 'en-US', timeZone } = settings;
  const offset = offsetAt(instant, timeZone);
  const wall = instant + offset;
  const { year, month, day, hour, minute, second } = partsOf(wall);
  const weekday = new Date(wall).getUTCDay();
  const startOf = (of: number, inMonth = 1): number =>
    overflowingWall({ ...EPOCH, year: of, month: inMonth }) / DAY;
  const today = Math.floor(wall / DAY);
  const weeksSince = (start: number): number => Math.floor((today - firstWeek(start, locale)) / 7) + 1;
  const weekYear = (): number => [year + 1, year].find((each) => weeksSince(startOf(each)) > 0) ?? year - 1;

  const write = (letter: string, count: number): string | number => {
    const width = count < 4 ? 'short' : 'long';
    switch (letter) {
      case 'G':
        return dateNames(locale).era;
      case 'y':
      case 'Y':
        return (letter === 'y' ? year : weekYear()) % (count === 2 ? 100 : Infinity);
      case 'M':
      case 'L': {
        if (count < 3) return month;
        const isAlone = letter === 'L' || pattern.length === count;
        return dateNames(locale)[isAlone ? 'loneMonths' : 'months'][width][month - 1] ?? '';
      }
      case 'w':
        return weeksSince(startOf(weekYear()));
      case 'W':
        return weeksSince(startOf(year, month));
      case 'D':
        return today - startOf(year) + 1;
      case 'E':
        return dateNames(locale).weekdays[width][weekday] ?? '';
      case 'a':
        return dateNames(locale).halves[hour < 12 ? 0 : 1] ?? '';
      case 'z':
        return zoneName(instant, locale, width, timeZone);
      case 'Z':
        return writeOffset(offset, '');
      case 'X':
        return offset ? writeOffset(offset, count > 2 ? ':' : '').slice(0, count > 1 ? undefined : 3) : 'Z';
      default: {
        const clock = { H: hour, k: hour || 24, K: hour % 12, h: hour % 12 || 12, m: minute, s: second };
        const numbers = {
          ...clock,
          S: timeOfDay(wall) % 1000,
          d: day,
          F: Math.ceil(day / 7),
          u: weekday || 7,
        };
        return numbers[letter as keyof typeof numbers];
      }
    }
  };

  let text = '';
  for (const field of fieldsOf(pattern)) {
    if (typeof field === 'string') text += field;
    else {
      const value = write(field.letter, field.count);
      text += typeof value === 'number' ? String(value).padStart(field.count, '0') : value;
    }
  }
  return text;
}

/** The day on which week 1 of a period starts. Where weeks start on Monday, it needs four of its days. */
function firstWeek(start: number, locale: string): number {
  const firstWeekday = firstWeekdayOf(locale);
  const daysBefore = (new Date(start * DAY).getUTCDay() - firstWeekday + 7) % 7;
  return start - daysBefore + (firstWeekday === 1 && daysBefore > 3 ? 7 : 0);
}
