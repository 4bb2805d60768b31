import { readIso } from '../../core/dates/iso.js';
import { formatDate, parseDate } from '../formats/date-format.js';
import { stylePattern, type DateStyle } from '../formats/date-patterns.js';
import { instantOf } from '../formats/time-zone.js';
import { fail } from './problem.js';
import type { Settings } from './settings.js';
import { Moment, type MomentKind } from './values.js';

const STYLE = /^(short|medium|long|full)(?:_(short|medium|long|full))?$/;
const STANDARD = /^(iso|xs)(?:[ _]|$)/;
const CLOCKS = new Map([
  ['h', 'HH'],
  ['m', 'HH:mm'],
  ['s', 'HH:mm:ss'],
  ['ms', 'HH:mm:ss.SSS'],
]);
const ZONE_OPTIONS = ['nz', 'fz', 'u', 'fu'];

/** `format` is a pattern, a style such as `short`, or `iso` or `xs` with options. */
export function writeMoment(moment: Moment, format: string, settings: Settings): string {
  if (Number.isNaN(new Date(moment.instant).getTime())) fail('the date is out of range');
  if (STANDARD.test(format)) return writeStandard(moment, format, settings.timeZone);
  return formatDate(moment.instant, patternOf(format, moment.kind, settings), settings);
}

export function readMoment(text: string, kind: MomentKind, format: string, settings: Settings): Moment {
  const pattern = STANDARD.test(format) ? undefined : patternOf(format, kind, settings);
  const instant = pattern ? parseDate(text, pattern, settings) : readStandard(text, kind, format, settings);
  if (instant !== undefined) return new Moment(instant, kind);
  const hint = format ? '' : `; ?${kind}.iso reads ISO 8601`;
  return fail(
    `"${text.slice(0, 50)}" is not a ${kind} in the format "${pattern?.replaceAll("'", '') ?? format}"${hint}`,
  );
}

function patternOf(format: string, kind: MomentKind, { locale }: Settings): string {
  const [, first, second = first] = (STYLE.exec(format || 'medium') ?? []) as (DateStyle | undefined)[];
  if (!first || !second) return format;
  if (kind === 'datetime') return stylePattern(locale, first, second);
  return kind === 'date' ? stylePattern(locale, first, '') : stylePattern(locale, '', first);
}

function optionsOf(format: string): { standard?: string; clock?: string; isUtc: boolean; options: string[] } {
  const [standard, ...options] = format.split(/[ _]+/).filter(Boolean);
  const unknown = options.find((option) => !CLOCKS.has(option) && !ZONE_OPTIONS.includes(option));
  if (unknown) fail(`the date format "${format}" has the unknown option "${unknown}"`);
  const clock = options.map((option) => CLOCKS.get(option)).find(Boolean);
  return { standard, clock, isUtc: options.includes('u') || options.includes('fu'), options };
}

function writeStandard({ instant, kind }: Moment, format: string, zone: string | undefined): string {
  const { standard, clock, isUtc, options } = optionsOf(format);
  const write = (pattern: string): string => formatDate(instant, pattern, { timeZone: isUtc ? 'UTC' : zone });
  const time = clock ? write(clock) : write('HH:mm:ss.SSS').replace(/\.?0{0,3}$/, '');
  const offset = options.includes('nz') || (kind === 'date' && standard === 'iso') ? '' : write('XXX');
  const parts = { date: write('yyyy-MM-dd'), time, datetime: `${write('yyyy-MM-dd')}T${time}` };
  return parts[kind] + offset;
}

function readStandard(
  text: string,
  kind: MomentKind,
  format: string,
  settings: Settings,
): number | undefined {
  const [, day, zone] = /^(\d{4}-\d\d-\d\d)(Z|[+-]\d\d:\d\d)$/.exec(text) ?? [];
  if (kind === 'date' && day) return readStandard(`${day}T00:00${zone}`, 'datetime', format, settings);
  const extended = text
    .replace(/^(\d{4})(\d\d)(\d\d)(?=T|$)/, '$1-$2-$3')
    .replace(
      /(^|T)(\d\d)(\d\d)(\d\d)?(?=[.,Z+]|-\d\d(?::?\d\d)?$|$)/,
      (_, start: string, ...clock: string[]) => `${start}${clock[0]}:${clock[1]}:${clock[2] ?? '00'}`,
    );
  const reading = readIso(extended, kind === 'datetime' ? 'date-time' : kind);
  if (!reading) return undefined;
  if (reading.offset !== undefined) return reading.wall - reading.offset;
  return instantOf(reading.wall, optionsOf(format).isUtc ? 'UTC' : settings.timeZone);
}
