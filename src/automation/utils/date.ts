import type { Locale } from 'date-fns/locale';
import { loadNames } from '../../core/dates/locale-formats.js';
import { patternReader } from '../../core/dates/pattern-reader.js';
import { writePattern } from '../../core/dates/pattern.js';
import { localReading, partsOf, type ClockReading } from '../../core/dates/wall-clock.js';
import { needInteger, needNumber, needText } from '../../core/expression/java/convert.js';
import type { Method } from '../../core/expression/java/method.js';
import type { Run } from '../../core/expression/run.js';
import { javaTokens } from './formats/date-pattern.js';
import { instantOf, onUsersClock, readMoment, zoneName } from './formats/moment.js';
import type { Caller, Util } from './util.js';

const STEPS_PER_DATE = 10;

const loadedNames = new Map<string, Locale>();

export const util: Util = {
  timestamp: [0, 0, () => Date.now()],
  nowIso8601: [0, 0, () => new Date().toISOString()],
  parseToInstant: [1, 1, (_, [date]) => (date === null ? null : new Date(instantOf(date)).toISOString())],
  year: [1, 1, (_, [date]) => (date === null ? null : String(partsOf(readMoment(date).wall).year))],
  now: [
    0,
    2,
    (caller, [first, locale], run) => {
      if (first === undefined) return usualText(localeOf(caller));
      if (locale !== undefined) return usualText(needText(locale, run), needText(first, run));
      if (typeof first === 'string' && /^(?:UTC|[A-Z][a-z]+\/[A-Z][\w/+-]+)$/.test(first))
        return usualText(localeOf(caller), first);
      return withNames(caller, (names) => write(localReading(Date.now()), first, names, run));
    },
  ],
  format: [2, 3, format],
  guessAndFormat: [2, 2, format],
  isOverdue: [1, 2, (_, [due, now = Date.now()]) => instantOf(now) > instantOf(due)],
  isExpired: [
    3,
    4,
    (_, [start, end, share, now = Date.now()]) =>
      instantOf(now) - instantOf(start) >= (instantOf(end) - instantOf(start)) * needNumber(share),
  ],
  beginOfYear: beginning(1, (date, offset) => date.setFullYear(date.getFullYear() + offset, 0, 1)),
  beginOfMonth: beginning(1, (date, offset) => date.setMonth(date.getMonth() + offset, 1)),
  beginOfDay: beginning(1, (date, offset) => date.setDate(date.getDate() + offset)),
  beginOfWeek: beginning(2, (date, firstDay, offset = 0) =>
    date.setDate(date.getDate() - ((date.getDay() - firstDay + 7) % 7) + offset * 7),
  ),
};

function format(caller: Caller, [date, ...patterns]: unknown[], run: Run): unknown {
  if (date === null || date === '') return null;
  return withNames(caller, (names) => {
    const reading =
      patterns.length > 1 ? read(needText(date, run), needText(patterns[0], run), names) : readMoment(date);
    return write(reading, patterns.at(-1), names, run);
  });
}

function read(text: string, pattern: string, names: Locale): Required<ClockReading> {
  const tokens = javaTokens(pattern, () => {
    throw new SyntaxError('the name of a zone cannot be read; use its offset, XXX');
  });
  const reading = patternReader({ tokens, names })(text, 1970) ?? patternReader({ tokens })(text, 1970);
  if (!reading) throw new TypeError(`"${text.slice(0, 40)}" is no date of the form ${pattern}`);
  return onUsersClock(reading);
}

function write(reading: Required<ClockReading>, pattern: unknown, names: Locale, run: Run): string {
  const tokens = javaTokens(needText(pattern, run), (letters) =>
    letters.startsWith('V')
      ? new Intl.DateTimeFormat().resolvedOptions().timeZone
      : zoneName(letters.length < 4 ? 'short' : 'long', reading.wall - reading.offset),
  );
  run.budget.spend(STEPS_PER_DATE + tokens.length);
  return writePattern({ tokens, names }, reading);
}

function usualText(locale: string, timeZone?: string): string {
  const style = { dateStyle: 'medium', timeStyle: 'medium', timeZone } as const;
  return new Intl.DateTimeFormat(locale.replaceAll('_', '-'), style).format();
}

/** `count` whole numbers move the date, which is now unless it is given before them. */
function beginning(
  count: number,
  move: (date: Date, first: number, second?: number) => void,
): Method<Caller> {
  return [
    count,
    count + 1,
    (_, args) => {
      const date = new Date(args.length > count ? instantOf(args[0]) : Date.now());
      const [first = 0, second] = args.slice(-count).map(needInteger);
      move(date, first, second);
      return date.setHours(0, 0, 0, 0);
    },
  ];
}

function localeOf({ context }: Caller): string {
  return context.user?.locale ?? 'en';
}

function withNames(caller: Caller, use: (names: Locale) => string): unknown {
  const locale = localeOf(caller);
  const names = loadedNames.get(locale);
  if (names) return use(names);
  return loadNames(locale).then((loaded) => {
    loadedNames.set(locale, loaded);
    return use(loaded);
  });
}
