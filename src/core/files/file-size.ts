const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** In decimal units: 1 kB is 1,000 bytes. */
export function formatSize(bytes: number, locale: string): string {
  let amount = bytes;
  let step = 0;
  // From 999.95 on, the amount would be rounded to 1,000.
  for (; amount >= 999.95 && step < UNITS.length - 1; step++) amount /= 1000;
  return amount.toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[step],
    unitDisplay: step ? 'short' : 'long',
    maximumFractionDigits: 1,
    numberingSystem: 'latn',
  });
}
