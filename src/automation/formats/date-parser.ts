import { EPOCH, overflowingWall } from '../../core/dates/wall-clock.js';
import { dateNames, fieldsOf, type DateField, type DateSettings } from './date-patterns.js';
import { fixedOffset, instantOf } from './time-zone.js';

const ZONE = /^(?:(?:GMT|UTC)?[+-]\d\d?(?::?\d\d)?|GMT|UTC|Z)/;
const YEARS_AHEAD = 20;

/**
 * Reads an instant as Java's `SimpleDateFormat` does, or gives `undefined`. Like Java it is lenient:
 * 32 January is 1 February, and whatever follows the last field is ignored.
 */
export function parseDate(text: string, pattern: string, settings: DateSettings = {}): number | undefined {
  const fields = fieldsOf(pattern);
  const read: Partial<Record<string, number>> = {};
  let rest = text;
  for (const [index, field] of fields.entries()) {
    if (typeof field === 'string') {
      if (!rest.startsWith(field)) return undefined;
      rest = rest.slice(field.length);
      continue;
    }
    rest = rest.trimStart();
    const [value, length = 0] = readField(rest, field, fields[index + 1], settings.locale ?? 'en-US') ?? [];
    if (value === undefined) return undefined;
    read[field.letter] = value;
    rest = rest.slice(length);
  }

  const { y, Y, M, L, d, D, H, k, K, h = 0, a = 0, m = 0, s = 0, S = 0, z, Z, X } = read;
  const hour = H ?? (k === 24 ? 0 : k) ?? (K ?? (h === 12 ? 0 : h)) + a * 12;
  const date = { year: y ?? Y ?? EPOCH.year, month: M ?? L ?? 1, day: d ?? D ?? 1 };
  const wall = overflowingWall({ ...date, hour, minute: m, second: s }) + S;
  const offset = X ?? Z ?? z;
  if (Number.isNaN(wall)) return undefined;
  return offset === undefined ? instantOf(wall, settings.timeZone) : wall - offset;
}

function readField(
  text: string,
  { letter, count }: Exclude<DateField, string>,
  next: DateField | undefined,
  locale: string,
): [value: number | undefined, length: number] | undefined {
  if ('zZX'.includes(letter)) {
    const [zone = ''] = ZONE.exec(text) ?? [];
    return [fixedOffset(zone), zone.length];
  }
  if ('GEa'.includes(letter) || ('ML'.includes(letter) && count > 2)) return readName(text, letter, locale);
  // Fields with nothing between them are told apart by their widths.
  const [digits] = /^\d+/.exec(typeof next === 'object' ? text.slice(0, count) : text) ?? [];
  if (!digits) return undefined;
  const isShortYear = 'yY'.includes(letter) && count <= 2 && digits.length === 2;
  return [isShortYear ? nearYear(Number(digits)) : Number(digits), digits.length];
}

function readName(text: string, letter: string, locale: string): [number, number] | undefined {
  const { months, loneMonths, weekdays, halves, era } = dateNames(locale);
  const others: Partial<Record<string, string[][]>> = {
    G: [[era]],
    E: [weekdays.long, weekdays.short],
    a: [halves],
  };
  for (const names of others[letter] ?? [months.long, loneMonths.long, months.short, loneMonths.short]) {
    const index = names.findIndex((name) => text.slice(0, name.length).toLowerCase() === name.toLowerCase());
    const name = names[index];
    if (name) return [letter === 'a' ? index : index + 1, name.length];
  }
  return undefined;
}

function nearYear(lastDigits: number): number {
  const latest = new Date().getFullYear() + YEARS_AHEAD;
  return latest - ((latest - lastDigits) % 100);
}
