import { format } from 'date-fns/format';
import type { Locale } from 'date-fns/locale';
import type { MessageKey } from '../i18n/messages.js';
import { writeOffset } from './iso.js';
import { MINUTE, WallDate, type ClockReading } from './wall-clock.js';

/** A date-fns field such as `dd`, or literal text. */
export type Token = { field: string; text?: undefined } | { field?: undefined; text: string };

export interface Pattern {
  readonly tokens: readonly Token[];
  /** Gives the names of months and days. English if absent. */
  readonly names?: Locale;
}

/** Stands in for text that date-fns is to leave alone. */
const SLOT = '\ue000';

/** Whether any of the tokens is a field with one of these letters. */
export function hasField(tokens: readonly Token[], letters: string): boolean {
  return tokens.some(({ field }) => field !== undefined && letters.includes(field.charAt(0)));
}

export function writePattern({ tokens, names }: Pattern, { wall, offset = 0 }: ClockReading): string {
  // A written offset has whole minutes. The clock moves with it, so that the instant stays.
  const written = hasField(tokens, 'xX') ? Math.round(offset / MINUTE) * MINUTE : offset;
  const texts = tokens.map(({ field, text }) => text ?? zonedField(field, wall - offset, written));
  const pattern = tokens.map(({ field }, index) => (texts[index] === undefined ? field : SLOT)).join('');
  const slots = texts.filter((text) => text !== undefined);
  const options = { locale: names, useAdditionalDayOfYearTokens: true, useAdditionalWeekYearTokens: true };
  return format(new WallDate(wall - offset + written), pattern, options).replaceAll(
    SLOT,
    () => slots.shift() ?? '',
  );
}

/** The fields that need the offset, which a `WallDate` does not have. */
function zonedField(field: string, instant: number, offset: number): string | undefined {
  if (field.startsWith('t')) return String(Math.floor(instant / 1000));
  if (field.startsWith('T')) return String(instant);
  if (!/^x/i.test(field)) return undefined;
  if (field.startsWith('X') && offset === 0) return 'Z';
  const text = writeOffset(offset, field.length === 3 || field.length === 5 ? ':' : '');
  return field.length === 1 ? text.replace(/00$/, '') : text;
}

const HINTS: readonly (readonly [RegExp, MessageKey])[] = [
  [/^yy$/, 'hintShortYear'],
  [/^[yYR]/, 'hintYear'],
  [/^[ML][MLo]?$/, 'hintMonth'],
  [/^[ML]/, 'hintMonthName'],
  [/^d/, 'hintDay'],
  [/^[Eeic]/, 'hintWeekday'],
  [/^[HhKk]/, 'hintHour'],
  [/^m/, 'hintMinute'],
  [/^s/, 'hintSecond'],
  [/^a/, 'hintHalfDay'],
  [/^x/i, 'hintOffset'],
];

/** The pattern as people know it from forms, such as `DD.MM.YYYY`. */
export function describePattern({ tokens }: Pattern, say: (key: MessageKey) => string): string {
  const hint = (field: string): string => {
    const key = HINTS.find(([kind]) => kind.test(field))?.[1];
    return key ? say(key) : field;
  };
  return tokens.map(({ field, text }) => text ?? hint(field)).join('');
}
