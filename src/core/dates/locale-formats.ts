import type { Locale } from 'date-fns/locale';
import { enUS } from 'date-fns/locale/en-US';
import { plainText } from '../numbers/plain-text.js';
import type { Token } from './pattern.js';
import type { DateKind } from './wall-clock.js';

const NAMES = new Map<string, () => Promise<Locale>>([
  ['ar', async () => (await import('date-fns/locale/ar')).ar],
  ['de', async () => (await import('date-fns/locale/de')).de],
  ['es', async () => (await import('date-fns/locale/es')).es],
  ['fr', async () => (await import('date-fns/locale/fr')).fr],
  ['it', async () => (await import('date-fns/locale/it')).it],
  ['ja', async () => (await import('date-fns/locale/ja')).ja],
  ['nl', async () => (await import('date-fns/locale/nl')).nl],
  ['pl', async () => (await import('date-fns/locale/pl')).pl],
  ['pt', async () => (await import('date-fns/locale/pt')).pt],
  ['tr', async () => (await import('date-fns/locale/tr')).tr],
  ['zh', async () => (await import('date-fns/locale/zh-CN')).zhCN],
]);
const DATE_FIELDS: Partial<Record<string, string>> = { year: 'yyyy', month: 'MM', day: 'dd' };

interface LocaleFormats {
  date: Token[];
  twelveHours: boolean;
}

const formatsByLocale = new Map<string, LocaleFormats>();

/** Month and day names. Other languages get English ones, in their own order of day and month. */
export async function loadNames(locale: string): Promise<Locale> {
  const load = NAMES.get(locale.toLowerCase().split(/[-_]/)[0] ?? '');
  if (load) return load();
  return numericTokens('date', locale)[0]?.field === 'MM'
    ? enUS
    : (await import('date-fns/locale/en-GB')).enGB;
}

/** How the locale writes this kind of value in numbers. */
export function numericTokens(kind: DateKind, locale: string, withSeconds = false): Token[] {
  const formats = formatsByLocale.get(locale) ?? lookUpFormats(locale);
  formatsByLocale.set(locale, formats);
  const { date, twelveHours } = formats;

  const time: Token[] = [{ field: twelveHours ? 'hh' : 'HH' }, { text: ':' }, { field: 'mm' }];
  if (withSeconds) time.push({ text: ':' }, { field: 'ss' });
  if (twelveHours) time.push({ text: ' ' }, { field: 'a' });
  return { date, time, 'date-time': [...date, { text: ' ' }, ...time] }[kind];
}

function lookUpFormats(locale: string): LocaleFormats {
  const tag = wellFormed(locale);
  const digits = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;
  const date = new Intl.DateTimeFormat(tag, { ...digits, calendar: 'gregory', numberingSystem: 'latn' })
    .formatToParts(0)
    .map(({ type, value }): Token => {
      const field = DATE_FIELDS[type];
      return field ? { field } : { text: plainText(value) };
    });
  // "AM" and "PM" are English. Other languages get 24 hours, which need no words.
  const twelveHours =
    /^en\b/.test(tag) && new Intl.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions().hour12;
  return { date, twelveHours: twelveHours === true };
}

/** A page's `lang` can hold anything. */
export function wellFormed(locale: string): string {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}
