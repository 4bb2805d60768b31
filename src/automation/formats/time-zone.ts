import { readOffset, writeOffset } from '../../core/dates/iso.js';
import { DAY, localReading } from '../../core/dates/wall-clock.js';
import { remember } from './remember.js';

type NameStyle = 'short' | 'long' | 'longOffset';

const FIXED_ZONE = /^(?:GMT|UTC|Z|(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d))?)$/;

/** Milliseconds by which a zone (`Europe/Berlin`, `GMT+2`; the viewer's if none) is ahead of UTC. */
export function offsetAt(instant: number, zone?: string): number {
  if (zone === undefined) return localReading(instant).offset;
  return fixedOffset(zone) ?? fixedOffset(intlName(instant, 'en-US', 'longOffset', zone).slice(0, 9)) ?? 0;
}

/** When a zone's clock shows `wall`. As in Java, a doubled or skipped time gives the later instant. */
export function instantOf(wall: number, zone?: string): number {
  const after = offsetAt(wall + DAY, zone);
  return wall - (offsetAt(wall - after, zone) === after ? after : offsetAt(wall - DAY, zone));
}

export function zoneName(instant: number, locale: string, style: NameStyle, zone?: string): string {
  const offset = zone === undefined || zone === 'UTC' ? undefined : fixedOffset(zone);
  if (offset !== undefined) return offset ? `GMT${writeOffset(offset)}` : 'GMT';
  const name = intlName(instant, locale, style, zone);
  // American English has no short names for Europe's zones.
  return name.startsWith('GMT') ? intlName(instant, 'en-GB', style, zone) : name;
}

export function fixedOffset(zone: string): number | undefined {
  const [found, sign = '+', hours = '', minutes = ''] = FIXED_ZONE.exec(zone) ?? [];
  const offset = found ? readOffset(sign + hours.padStart(2, '0') + minutes) : undefined;
  return Number.isNaN(offset) ? undefined : offset;
}

function intlName(instant: number, locale: string, style: NameStyle, zone = ''): string {
  const parts = namer(locale, style, zone).formatToParts(instant);
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

const namer = remember(
  (locale: string, timeZoneName: NameStyle, zone: string) =>
    new Intl.DateTimeFormat(locale, { timeZoneName, timeZone: zone || undefined }),
);
