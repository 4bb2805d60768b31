import { add } from 'date-fns/add';
import { readIso } from '../../../core/dates/iso.js';
import { firstLocalReading } from '../../../core/dates/wall-clock.js';

const DURATION =
  /^P(?=.*\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** Epoch milliseconds, or an ISO date or date-time, which is local time unless it has an offset. */
export function readInstant(value: unknown): number | undefined {
  if (typeof value === 'number') return valid(new Date(value));
  if (typeof value !== 'string') return undefined;
  const given = readIso(value.trim(), 'date-time') ?? readIso(value.trim(), 'date');
  const reading = given && given.offset === undefined ? firstLocalReading(given.wall) : given;
  return reading && reading.wall - (reading.offset ?? 0);
}

/** An instant, or an ISO duration from now. */
export function readDeadline(value: unknown, now: Date): number | undefined {
  const parts: (string | undefined)[] | null = typeof value === 'string' ? DURATION.exec(value.trim()) : null;
  if (!parts) return readInstant(value);
  const [, years, months, weeks, days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  return valid(add(now, { years, months, weeks, days, hours, minutes, seconds }));
}

function valid(date: Date): number | undefined {
  return Number.isNaN(date.getTime()) ? undefined : date.getTime();
}
