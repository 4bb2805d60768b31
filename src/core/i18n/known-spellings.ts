/**
 * A page's first use of `Intl` takes about as long as drawing a first screen. These locales do without it for
 * plain numbers and days; a test holds them to what `Intl` writes.
 */
export const KNOWN_SPELLINGS = new Map<string, readonly [group: string, decimal: string, day: string]>([
  ['en', [',', '.', '$2/$3/$1']],
  ['en-US', [',', '.', '$2/$3/$1']],
  ['en-GB', [',', '.', '$3/$2/$1']],
  ['de', ['.', ',', '$3.$2.$1']],
  ['de-DE', ['.', ',', '$3.$2.$1']],
  ['nl', ['.', ',', '$3-$2-$1']],
  ['nl-NL', ['.', ',', '$3-$2-$1']],
]);

/** All its digits, in groups from 10,000 on. `undefined` where only `Intl` knows. */
export function knownNumber(number: number, locale: string): string | undefined {
  const [group, decimal = ''] = KNOWN_SPELLINGS.get(locale) ?? [];
  const [, whole, fraction] = /^(-?\d+)(?:\.(\d{1,20}))?$/.exec(String(number)) ?? [];
  if (!group || !whole) return undefined;
  const grouped = Math.abs(number) < 10_000 ? whole : whole.replace(/\B(?=(\d{3})+$)/g, group);
  return fraction ? grouped + decimal + fraction : grouped;
}

/** The day of this instant in UTC, in digits. `undefined` where only `Intl` knows. */
export function knownDay(time: number, locale: string): string | undefined {
  const pattern = KNOWN_SPELLINGS.get(locale)?.[2];
  const iso = new Date(time).toISOString();
  return pattern && /^[1-9]/.test(iso) ? iso.replace(/^(\d+)-(\d+)-(\d+).*/, pattern) : undefined;
}
