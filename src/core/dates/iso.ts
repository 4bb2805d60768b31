import {
  EPOCH,
  hasFourDigitYear,
  MINUTE,
  readingOf,
  type ClockReading,
  type DateKind,
} from './wall-clock.js';

export const OFFSET = String.raw`Z|[+-]\d\d(?::?\d\d)?`;

const DATE = String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?<zone>${OFFSET})?`;
const SPELLINGS: Record<DateKind, RegExp> = {
  date: new RegExp(`^${DATE}$`),
  time: new RegExp(`^${TIME}$`, 'i'),
  'date-time': new RegExp(`^${DATE}[T ]${TIME}$`, 'i'),
};

export function readIso(text: string, kind: DateKind): ClockReading | undefined {
  const groups = SPELLINGS[kind].exec(text)?.groups;
  if (!groups) return undefined;
  const parts = { ...EPOCH };
  for (const key of Object.keys(parts) as (keyof typeof parts)[])
    parts[key] = Number(groups[key] ?? parts[key]);
  // RFC 3339 has leap seconds, and `Date` has none.
  if (parts.second === 60 && parts.minute === 59) parts.second = 59;
  return readingOf(parts, readFraction(groups.fraction), readOffset(groups.zone));
}

/** The spellings of JSON Schema's formats. A date-time is written in UTC, if it has a year there. */
export function writeIso({ wall, offset }: Required<ClockReading>, kind: DateKind): string | undefined {
  const time = kind === 'date-time' ? wall - offset : wall;
  if (!hasFourDigitYear(time)) return undefined;
  const text = new Date(time).toISOString().replace('.000', '');
  if (kind === 'date') return text.slice(0, 10);
  return kind === 'time' ? text.slice(11, -1) + writeOffset(offset) : text;
}

/** The milliseconds in the digits after a second's decimal point. */
export function readFraction(digits = ''): number {
  return Number(digits.padEnd(3, '0').slice(0, 3));
}

/** `NaN` for an offset that is out of range. */
export function readOffset(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [hours = 0, minutes = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  if (hours > 23 || minutes > 59) return NaN;
  return (text.startsWith('-') ? -MINUTE : MINUTE) * (hours * 60 + minutes);
}

export function writeOffset(offset: number, separator = ':'): string {
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return (offset < 0 ? '-' : '+') + clock.replace(':', separator);
}
