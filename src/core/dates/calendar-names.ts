import { dayOf, startOfWeek, WEEK, type Day } from './days.js';
import { DAY } from './wall-clock.js';

/** How a language lays out and names a calendar. */
export interface CalendarNames {
  /** From Monday, 1, to Sunday, 7. */
  readonly firstWeekday: number;
  /** In the order of the columns. */
  readonly weekdays: readonly { short: string; long: string }[];
  readonly months: readonly string[];
  readonly isYearFirst: boolean;
  fullDate(day: Day): string;
  monthAndYear(day: Day): string;
}

interface WeekInfo {
  firstDay: number;
}

/** The most letters that fit above a column. */
const LONGEST_HEADING = 4;

/** For browsers whose `Intl` has no week data: the regions where a week does not start on Monday. */
const REGIONS_BY_FIRST_WEEKDAY = new Map([
  [5, 'MV'],
  [6, 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY'],
  [
    7,
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH ' +
      'MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
  ],
]);

export function calendarNames(locale: string): CalendarNames {
  const formatOf = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
  const namer = (options: Intl.DateTimeFormatOptions): ((day: Day) => string) => {
    const format = formatOf(options);
    return (day) => format.format(day * DAY);
  };

  const firstWeekday = firstWeekdayOf(new Intl.Locale(locale));
  const week = Array.from({ length: WEEK }, (_, index) => startOfWeek(0, firstWeekday) + index);
  const fits = week.map(namer({ weekday: 'short' })).every(({ length }) => length <= LONGEST_HEADING);
  const short = namer({ weekday: fits ? 'short' : 'narrow' });
  const long = namer({ weekday: 'long' });
  const monthStarts = Array.from({ length: 12 }, (_, index) =>
    dayOf({ year: 1970, month: index + 1, day: 1 }),
  );

  return {
    firstWeekday,
    weekdays: week.map((day) => ({ short: short(day), long: long(day) })),
    months: monthStarts.map(namer({ month: 'long' })),
    isYearFirst: formatOf({ year: 'numeric', month: 'long' }).formatToParts(0)[0]?.type === 'year',
    fullDate: namer({ dateStyle: 'full' }),
    monthAndYear: namer({ year: 'numeric', month: 'long' }),
  };
}

function firstWeekdayOf(locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo }): number {
  const known = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (known) return known.firstDay;
  const { region = '' } = locale.maximize();
  return [...REGIONS_BY_FIRST_WEEKDAY].find(([, regions]) => regions.split(' ').includes(region))?.[0] ?? 1;
}
