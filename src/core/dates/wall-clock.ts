export type DateKind = 'date' | 'time' | 'date-time';

/** What a calendar and a clock show. `month` counts from 1. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export interface ClockReading {
  /** Milliseconds from 1970 on a clock that never shifts, so every day and hour exists. */
  wall: number;
  /** Milliseconds by which that clock is ahead of UTC, if known. */
  offset?: number;
}

export interface TypedReading extends ClockReading {
  /** The text names a weekday, and the date is another. */
  hasWrongWeekday?: true;
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const EPOCH: DateParts = partsOf(0);

export function partsOf(wall: number): DateParts {
  const date = new Date(wall);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

/** `undefined` for parts that no calendar has, such as 31 February. */
export function readingOf(parts: DateParts, millisecond = 0, offset?: number): ClockReading | undefined {
  const wall = overflowingWall(parts);
  const exists = Object.entries(partsOf(wall)).every(([key, part]) => parts[key as keyof DateParts] === part);
  return exists && hasFourDigitYear(wall) && !Number.isNaN(offset)
    ? { wall: wall + millisecond, offset }
    : undefined;
}

export function hasFourDigitYear(wall: number): boolean {
  const { year } = partsOf(wall);
  return year >= 1 && year <= 9999;
}

export function timeOfDay(wall: number): number {
  return ((wall % DAY) + DAY) % DAY;
}

/** From 0 for a Thursday, as 1 January 1970 was. */
export function weekdayOf(wall: number): number {
  return ((Math.floor(wall / DAY) % 7) + 7) % 7;
}

/** The viewer's clock at an instant. */
export function localReading(instant: number): Required<ClockReading> {
  const date = new Date(instant);
  // `getTimezoneOffset` drops the seconds that zones had before standard time.
  const wall =
    overflowingWall({
      year: date.getFullYear(),
      month: date.getMonth() + 1,
      day: date.getDate(),
      hour: date.getHours(),
      minute: date.getMinutes(),
      second: date.getSeconds(),
    }) + date.getMilliseconds();
  return { wall, offset: wall - instant };
}

/** Whether the viewer's zone has this offset at some time of this year. */
export function isViewersOffset(offset: number): boolean {
  const { year } = partsOf(localReading(Date.now()).wall);
  const weeks = Array.from({ length: 53 }, (_, week) => Date.UTC(year, 0, 1 + week * 7, 12));
  return weeks.some((instant) => localReading(instant).offset === offset);
}

/** The first time that the viewer's clock shows `wall`, or `undefined` if it skips it. */
export function firstLocalReading(wall: number): Required<ClockReading> | undefined {
  // ISO text with no offset is local time, and the language picks the earlier of two.
  const reading = localReading(Date.parse(new Date(wall).toISOString().slice(0, -1)));
  return reading.wall === wall ? reading : undefined;
}

export function overflowingWall({ year, month, day, hour, minute, second }: DateParts): number {
  // `Date.UTC` would take the years below 100 for 19xx.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second);
}

/** A date whose local methods are its UTC ones, which keeps date-fns out of the viewer's time zone. */
export class WallDate extends Date {
  static {
    const methods = this.prototype as unknown as Record<string, unknown>;
    for (const name of Object.getOwnPropertyNames(Date.prototype)) {
      if (/^[gs]etUTC/.test(name)) methods[name.replace('UTC', '')] = methods[name];
    }
  }
}
