import { OFFSET, readFraction, readOffset } from './iso.js';
import type { Token } from './pattern.js';
import { EPOCH, readingOf, type ClockReading, type DateKind } from './wall-clock.js';

/** Which comes first in a date that ends with its year. */
export type DayOrder = 'day-first' | 'month-first';

const GAP = '(?: ?[-./年月] ?| )';
const DATE = String.raw`(?:(?<year>\d{4})${GAP})?(?<first>\d\d?)${GAP}(?<then>\d\d?)(?:${GAP}(?<lastYear>\d{4}))?[.日]?`;
const CLOCK = String.raw`(?<hour>\d\d?)(?:[:.h]?(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)?`;
const TIME = String.raw`${CLOCK}(?: ?(?<half>[ap])\.?(?: ?m\.?)?)?(?: ?(?<zone>${OFFSET}))?`;
const SPELLINGS: Record<DateKind, RegExp> = {
  date: new RegExp(`^${DATE}$`, 'i'),
  time: new RegExp(`^${TIME}$`, 'i'),
  'date-time': new RegExp(`^${DATE}(?:T|,? )${TIME}$`, 'i'),
};

/** `undefined` for a pattern that gives no hint, such as `yyyy-MM-dd`. */
export function dayOrderOf(tokens: readonly Token[]): DayOrder | undefined {
  const letters = tokens.map(({ field }) => /^[yMLd]/.exec(field ?? '')?.[0] ?? '').join('');
  if (/^d[ML]/.test(letters)) return 'day-first';
  return /^[ML]d/.test(letters) ? 'month-first' : undefined;
}

/** What people type whatever the format: `1.3.2027`, `2027/3/1`, `9:15`, `0915`, `9 pm`. */
export function readTyped(
  text: string,
  kind: DateKind,
  order: DayOrder | undefined,
): ClockReading | undefined {
  const groups = SPELLINGS[kind].exec(text)?.groups;
  if (!groups) return undefined;
  const { year, first, then, lastYear, hour, minute, second, fraction, half, zone } = groups;
  const parts = { ...EPOCH };

  if (kind !== 'time') {
    if (year ? lastYear : !(lastYear && order)) return undefined;
    const [month, day] = lastYear && order === 'day-first' ? [then, first] : [first, then];
    Object.assign(parts, { year: Number(year ?? lastYear), month: Number(month), day: Number(day) });
  }
  if (kind !== 'date') {
    if (half ? Number(hour) > 12 : !minute) return undefined;
    const fullHour = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    Object.assign(parts, { hour: fullHour, minute: Number(minute ?? 0), second: Number(second ?? 0) });
  }
  return readingOf(parts, readFraction(fraction), readOffset(zone));
}
