import { readDay, type DayHabits } from './typed-day.js';
import { readTime } from './typed-time.js';
import { simplified } from './typed-words.js';
import { EPOCH, readingOf, type DateKind, type TypedReading } from './wall-clock.js';

const LONGEST_TEXT = 100;
/** Where a day may end and its time begin. */
const BETWEEN = / |(?<=\d)t(?=\d)|(?<=[日,])|(?<=^\d{8})(?=\d{4})/g;

/** What people type whatever the format: `1.3.27`, `3 July 2027`, `20270304`, `9h15`, `9 pm`. */
export function readTyped(typed: string, kind: DateKind, habits: DayHabits): TypedReading | undefined {
  if (typed.length > LONGEST_TEXT) return undefined;
  const text = simplified(typed);
  const join = (dayText?: string, timeText?: string): TypedReading | undefined => {
    const time = timeText === undefined ? { wall: 0 } : readTime(timeText.trim());
    const day = time && (dayText === undefined ? readingOf(EPOCH) : readDay(dayText.trim(), habits));
    return day && { ...day, ...time, wall: day.wall + time.wall };
  };
  if (kind !== 'date-time') return kind === 'date' ? join(text) : join(undefined, text);
  return [...text.matchAll(BETWEEN)]
    .map(({ index, 0: gap }) => join(text.slice(0, index), text.slice(index + gap.length)))
    .find(Boolean);
}
