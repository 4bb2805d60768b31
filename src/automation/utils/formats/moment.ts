import { readIso } from '../../../core/dates/iso.js';
import { patternReader } from '../../../core/dates/pattern-reader.js';
import { localReading, type ClockReading } from '../../../core/dates/wall-clock.js';
import { describe } from '../../../core/expression/java/values.js';
import { javaTokens } from './date-pattern.js';

/** What is tried after ISO 8601. With slashes the month comes first, unless it cannot. */
const USUAL_DAYS = ['d.M.yyyy', 'M/d/yyyy', 'd/M/yyyy', 'yyyy/M/d', 'd-M-yyyy', 'd MMM yyyy', 'MMM d, yyyy'];
const USUAL_READERS = USUAL_DAYS.flatMap((day) =>
  ['', ' H:mm', ' H:mm:ss'].map((time) => patternReader({ tokens: javaTokens(day + time, String) })),
);

/** Milliseconds from 1970, or text in a usual spelling, on the user's clock. A day alone stays that day. */
export function readMoment(value: unknown): Required<ClockReading> {
  if (typeof value === 'number' || value instanceof Date) return localReading(Number(value));
  const text = typeof value === 'string' ? value.trim().replace(/\[[\w/+-]+\]$/, '') : '';
  if (/^-?\d{9,15}$/.test(text)) return localReading(Number(text));
  let reading = readIso(text, 'date') ?? readIso(text, 'date-time');
  for (const read of USUAL_READERS) reading ??= read(text, 1970);
  if (!reading) throw new TypeError(`a date is needed, not ${describe(value)}`);
  return onUsersClock(reading);
}

export function onUsersClock({ wall, offset }: ClockReading): Required<ClockReading> {
  if (offset !== undefined) return localReading(wall - offset);
  return { wall, offset: wall - Date.parse(new Date(wall).toISOString().slice(0, -1)) };
}

export function instantOf(value: unknown): number {
  const { wall, offset } = readMoment(value);
  return wall - offset;
}

export function zoneName(timeZoneName: 'short' | 'long', instant: number): string {
  const parts = new Intl.DateTimeFormat('en', { timeZoneName }).formatToParts(instant);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}
