import { OmniError } from '../errors.js';
import type { MessageKey } from '../i18n/messages.js';
import { plainText } from '../numbers/plain-text.js';
import { displayPattern } from './display-format.js';
import { readIso, writeIso } from './iso.js';
import { numericTokens } from './locale-formats.js';
import { maskOf } from './mask.js';
import { patternReader } from './pattern-reader.js';
import { describePattern, hasField, writePattern, type Pattern } from './pattern.js';
import { dayOrderOf } from './typed-day.js';
import { readTyped } from './typed-text.js';
import {
  EPOCH,
  firstLocalReading,
  HOUR,
  isViewersOffset,
  localReading,
  overflowingWall,
  partsOf,
  readingOf,
  timeOfDay,
  type ClockReading,
  type DateKind,
  type DateParts,
  type TypedReading,
} from './wall-clock.js';

export type { DateKind, DateParts };

export interface DateCodecOptions {
  kind: DateKind;
  locale: string;
  /** A date-fns pattern for what the user sees. */
  displayFormat?: string;
  /** A PIPEFORCE mask for what is stored. */
  mask?: string;
}

export type DateFault = 'unreadable' | 'skipped-hour' | 'wrong-weekday';
export type DateResult = { value: string } | { fault: DateFault };

/** Between the stored text of a date, time or date-time and the viewer's calendar and clock. */
export interface DateCodec {
  /** The clock of the display format, if it shows a time of day. */
  readonly clock: 12 | 24 | undefined;
  /** The display format in the catalogue's letters. */
  placeholder(say: (key: MessageKey) => string): string;
  /** `undefined` if the stored text is no such value. */
  show(stored: string): string | undefined;
  /** Writes the parts as they are, even those of an hour that the viewer's clock skips. */
  showParts(parts: DateParts): string;
  read(text: string): DateResult;
  toParts(stored: string): DateParts | undefined;
  /** A date ignores the time's parts, and a time the date's. */
  fromParts(parts: DateParts): DateResult;
}

const HOURS = 'HhKktT';
const DATES = 'yYRMLdDtT';

export async function createDateCodec(options: DateCodecOptions): Promise<DateCodec> {
  const { kind, locale, displayFormat } = options;
  const mask = options.mask ? usable(maskOf(options.mask), `mask "${options.mask}"`, kind) : undefined;
  const given = displayFormat
    ? usable(await displayPattern(displayFormat, locale), `date_format "${displayFormat}"`, kind)
    : mask;
  const display = given ?? { tokens: numericTokens(kind, locale) };
  const displayWithSeconds = given ?? { tokens: numericTokens(kind, locale, true) };
  const readers = [...new Set([display, displayWithSeconds])].map(patternReader);
  const orders = [display.tokens, numericTokens('date', locale)].flatMap(
    (tokens) => dayOrderOf(tokens) ?? [],
  );
  const habits = { locale, orders };
  const showsTime = kind !== 'date' && hasField(display.tokens, HOURS);
  const showsDayOnly = kind === 'date-time' && !showsTime;

  function write(reading: ClockReading): string {
    return writePattern(partsOf(reading.wall).second ? displayWithSeconds : display, reading);
  }

  function load(stored: string): ClockReading | undefined {
    const reading = mask ? mask.read(stored) : readIso(stored, kind);
    // A time that was typed here in summer is the same time in winter.
    if (kind === 'time' && reading?.offset !== undefined && isViewersOffset(reading.offset))
      return { ...reading, wall: timeOfDay(reading.wall) };
    return reading && (onViewersClock(reading, kind) ?? reading);
  }

  function store(reading: TypedReading | undefined): DateResult {
    if (!reading) return { fault: 'unreadable' };
    if (reading.hasWrongWeekday) return { fault: 'wrong-weekday' };
    const local = onViewersClock(reading, kind);
    if (!local) return { fault: 'skipped-hour' };
    const value = mask ? writePattern(mask, local) : writeIso(local, kind);
    return value !== undefined && load(value) ? { value } : { fault: 'unreadable' };
  }

  function readDisplayed(text: string): TypedReading | undefined {
    const reading = readers.map((read) => read(text, new Date().getFullYear())).find(Boolean);
    if (!showsDayOnly) return reading;
    const day = reading ?? readTyped(text, 'date', habits);
    return day && !day.hasWrongWeekday ? pastSkippedHour(day) : day;
  }

  return {
    placeholder: (say) => describePattern(display, say),
    clock: showsTime ? clockOf(display) : undefined,
    show(stored) {
      const reading = load(stored);
      return reading && write(reading);
    },
    showParts(parts) {
      const reading = { wall: overflowingWall(parts) };
      return write(onViewersClock(reading, kind) ?? reading);
    },
    read(typed) {
      const text = plainText(typed).trim();
      return store(readDisplayed(text) ?? readIso(text, kind) ?? readTyped(text, kind, habits));
    },
    toParts(stored) {
      const reading = load(stored);
      return reading && partsOf(reading.wall);
    },
    fromParts({ year, month, day, hour, minute, second }) {
      const date = kind === 'time' ? {} : { year, month, day };
      const time = kind === 'date' ? {} : { hour, minute, second };
      const reading = readingOf({ ...EPOCH, ...date, ...time });
      return store(reading && showsDayOnly ? pastSkippedHour(reading) : reading);
    },
  };
}

/** `undefined` for a date-time that the viewer's clock skips. */
function onViewersClock({ wall, offset }: ClockReading, kind: DateKind): Required<ClockReading> | undefined {
  if (kind === 'date') return { wall: wall - timeOfDay(wall), offset: 0 };
  if (kind === 'date-time')
    return offset === undefined ? firstLocalReading(wall) : localReading(wall - offset);
  // A time has no day to look its offset up for, so it takes today's.
  const current = localReading(Date.now()).offset;
  return { wall: timeOfDay(wall + current - (offset ?? current)), offset: current };
}

/** For a user who names a day and sees no hour to mend: some zones start a day at one o'clock. */
function pastSkippedHour({ wall }: ClockReading): ClockReading {
  return firstLocalReading(wall) ?? { wall: wall + HOUR };
}

function clockOf({ tokens }: Pattern): 12 | 24 {
  return hasField(tokens, 'hK') ? 12 : 24;
}

function usable<P extends Pattern>(pattern: P | undefined, name: string, kind: DateKind): P {
  if (pattern && hasField(pattern.tokens, kind === 'time' ? HOURS : DATES)) return pattern;
  throw new OmniError('schema', `The ${name} is no usable pattern for a ${kind}.`);
}
