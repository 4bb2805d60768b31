import type { DateKind, DateParts } from '../dates/date-codec.js';
import { readIso } from '../dates/iso.js';
import { knownDay } from '../i18n/known-spellings.js';
import { textOf, type Json } from '../json.js';
import type { CellType } from './cell-type.js';

interface DateSpelling {
  readonly kind: DateKind;
  readonly locale: string;
  readonly displayFormat?: string;
  readonly mask?: string;
}

/** Formatting is slow and dates repeat, so this many texts are remembered for a search. */
const MOST_REMEMBERED = 20_000;

export async function dateCells(spelling: DateSpelling): Promise<CellType> {
  const { kind, displayFormat, mask } = spelling;
  const cells = displayFormat || mask || kind === 'time' ? await spelledCells(spelling) : isoCells(spelling);
  const texts = new Map<Json, string>();
  return {
    ...cells,
    text(value) {
      const text = texts.get(value) ?? cells.text(value);
      if (texts.size < MOST_REMEMBERED) texts.set(value, text);
      return text;
    },
  };
}

/** The usual case needs only `Intl`, so the list does not wait for date-fns. */
function isoCells({ kind, locale }: DateSpelling): CellType {
  const day = {
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    calendar: 'gregory',
    numberingSystem: 'latn',
  } as const;
  // A date is a day on the calendar, so it is kept and shown in UTC, where no zone can move it.
  const style = kind === 'date' ? { timeZone: 'UTC' } : ({ hour: '2-digit', minute: '2-digit' } as const);
  let format: Intl.DateTimeFormat | undefined;
  const write = (time: number): string =>
    (kind === 'date' ? knownDay(time, locale) : undefined) ??
    (format ??= new Intl.DateTimeFormat(locale, { ...day, ...style })).format(time);
  const rank = (value: Json): number | undefined => (kind === 'date' ? dayOf(value) : instantOf(value));
  return {
    kind: 'date',
    rank,
    text(value) {
      const time = rank(value);
      return time === undefined ? textOf(value) : write(time);
    },
    plain(value) {
      const time = rank(value);
      if (time === undefined) return undefined;
      return spell(kind === 'date' ? time : time - new Date(time).getTimezoneOffset() * 60_000, kind);
    },
  };
}

function dayOf(value: Json): number | undefined {
  return typeof value === 'string' ? readIso(value.slice(0, 10), 'date')?.wall : undefined;
}

/** PIPEFORCE gives its own times in milliseconds since 1970. */
function instantOf(value: Json): number | undefined {
  if (typeof value === 'number') return Number.isNaN(new Date(value).getTime()) ? undefined : value;
  const reading = typeof value === 'string' ? readIso(value, 'date-time') : undefined;
  if (!reading) return undefined;
  return reading.offset === undefined
    ? Date.parse(new Date(reading.wall).toISOString().slice(0, -1))
    : reading.wall - reading.offset;
}

async function spelledCells(spelling: DateSpelling): Promise<CellType> {
  const { createDateCodec } = await import('../dates/date-codec.js');
  const codec = await createDateCodec(spelling);
  const rank = (value: Json): number | undefined => {
    const parts = codec.toParts(textOf(value));
    return parts && wallTime(parts, spelling.kind);
  };
  return {
    kind: spelling.kind === 'time' ? 'time' : 'date',
    rank,
    text: (value) => codec.show(textOf(value)) ?? textOf(value),
    plain(value) {
      const time = rank(value);
      return time === undefined ? undefined : spell(time, spelling.kind);
    },
  };
}

function wallTime({ year, month, day, hour, minute, second }: DateParts, kind: DateKind): number {
  const time = new Date(((hour * 60 + minute) * 60 + second) * 1000);
  return kind === 'time' ? time.getTime() : time.setUTCFullYear(year, month - 1, day);
}

function spell(wall: number, kind: DateKind): string {
  const [day = '', time = ''] = new Date(wall).toISOString().split(/[T.]/);
  return { date: day, time, 'date-time': `${day} ${time}` }[kind];
}
