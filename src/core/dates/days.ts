import { addMonths } from 'date-fns/addMonths';
import {
  DAY,
  EPOCH,
  localReading,
  overflowingWall,
  partsOf,
  WallDate,
  type DateParts,
} from './wall-clock.js';

/** Days since 1 January 1970. They belong to no time zone, and can be compared and counted. */
export type Day = number;

export const WEEK = 7;
/** Enough for any month, so that a calendar keeps its height. */
const WEEKS_SHOWN = 6;
const FIRST_DAY = dayOf({ year: 1, month: 1, day: 1 });
const LAST_DAY = dayOf({ year: 9999, month: 12, day: 31 });

export type CalendarDate = Pick<DateParts, 'year' | 'month' | 'day'>;

export function dayOf({ year, month, day }: CalendarDate): Day {
  return overflowingWall({ ...EPOCH, year, month, day }) / DAY;
}

export function dateOf(count: Day): CalendarDate {
  const { year, month, day } = partsOf(count * DAY);
  return { year, month, day };
}

/** What the viewer's calendar and clock show. */
export function now(): DateParts {
  return partsOf(localReading(Date.now()).wall);
}

/** The nearest day whose year has four digits. */
export function nearestStorable(day: Day): Day {
  return Math.min(LAST_DAY, Math.max(FIRST_DAY, day));
}

/** A day that the other month lacks becomes its last. */
export function monthsLater(day: Day, months: number): Day {
  return addMonths(new WallDate(day * DAY), months).getTime() / DAY;
}

/** `firstWeekday` counts from Monday, 1, to Sunday, 7. */
export function startOfWeek(day: Day, firstWeekday: number): Day {
  return day - ((new Date(day * DAY).getUTCDay() - firstWeekday + WEEK) % WEEK);
}

/** The rows of a calendar that shows this day's month. */
export function weeksAround(day: Day, firstWeekday: number): Day[][] {
  const start = startOfWeek(dayOf({ ...dateOf(day), day: 1 }), firstWeekday);
  return Array.from({ length: WEEKS_SHOWN }, (_, week) =>
    Array.from({ length: WEEK }, (_, weekday) => start + week * WEEK + weekday),
  );
}
