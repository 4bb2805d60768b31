import { Decimal, type Rounding } from './decimal.js';
import { readOptions } from './decimal-options.js';
import { numberSymbols, type NumberSymbols } from './number-symbols.js';
import { remember } from './remember.js';

type Affixes = [prefix: string, suffix: string];

interface Layout {
  positive: Affixes;
  negative: Affixes;
  /** The power of ten that `%` and `‰` multiply by. */
  shift: number;
  minWhole: number;
  maxWhole: number;
  minFraction: number;
  maxFraction: number;
  groupSize: number;
  alwaysShowsPoint: boolean;
  exponentDigits: number;
  rounding: Rounding;
  symbols: NumberSymbols;
}

const AFFIX = String.raw`((?:'[^']*'|[^'#0,.;])*)`;
const SUBPATTERN = String.raw`${AFFIX}(?:([#0,.]+)(?:E(0+))?${AFFIX})?`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`);
const DIGITS = /^(#*)(0*)(?:\.(0*)(#*))?$/;
const MAX_PATTERN_LENGTH = 500;
const MOST_FIXED_PLACES = 100;

/** Writes a number as Java's `DecimalFormat` does. A bad pattern is a `RangeError`. */
export function formatDecimal(
  value: number | Decimal,
  pattern: string,
  locale = 'en-US',
  signs?: Partial<NumberSymbols>,
): string {
  const usual = layoutOf(pattern, locale);
  const layout = signs ? { ...usual, symbols: { ...usual.symbols, ...signs } } : usual;
  if (Number.isNaN(value)) return 'NaN';
  const [prefix, suffix] =
    (value instanceof Decimal ? value.units : value) < 0 ? layout.negative : layout.positive;
  if (value === Infinity || value === -Infinity) return `${prefix}∞${suffix}`;
  const write = layout.exponentDigits ? writeScientific : writePlain;
  const shifted = value instanceof Decimal ? value.shift(layout.shift) : value * 10 ** layout.shift;
  return prefix + write(shifted, layout) + suffix;
}

function writePlain(value: number | Decimal, layout: Layout): string {
  const { symbols } = layout;
  const [wholeDigits, fractionDigits] = Number.isSafeInteger(value)
    ? [value ? String(Math.abs(value as number)) : '', '']
    : round(value, layout.maxFraction, layout.rounding).digits();
  const fraction = fractionDigits.padEnd(layout.minFraction, '0');
  const whole = wholeDigits.padStart(layout.minWhole, '0') || (fraction ? '' : '0');
  const point = fraction || layout.alwaysShowsPoint ? symbols.decimal : '';
  return group(whole, layout.groupSize, symbols.group) + point + fraction;
}

function writeScientific(value: number | Decimal, layout: Layout): string {
  const { minWhole, maxWhole, minFraction, maxFraction, exponentDigits, rounding, symbols } = layout;
  const exact = Decimal.of(value);
  const lead = (number: Decimal): number => String(number.abs().units).length - number.scale;
  const kept = maxWhole + maxFraction - lead(exact);
  const rounded =
    kept >= 0 ? round(value, kept, rounding) : exact.shift(kept).round(0, rounding).shift(-kept);
  const isEngineering = maxWhole > 1 && maxWhole > minWhole;
  const power = isEngineering
    ? Math.floor((lead(rounded) - 1) / maxWhole) * maxWhole
    : lead(rounded) - minWhole;
  const exponent = rounded.units ? power : 0;
  const mantissa = rounded.shift(-exponent);
  const fewestPlaces = isEngineering
    ? minWhole + minFraction - (mantissa.digits()[0].length || 1)
    : minFraction;
  const plain = { ...layout, groupSize: 0, minFraction: fewestPlaces, maxFraction: mantissa.scale };
  const sign = exponent < 0 ? symbols.minus : '';
  return `${writePlain(mantissa, plain)}E${sign}${String(Math.abs(exponent)).padStart(exponentDigits, '0')}`;
}

/** What looks like a tie in a binary number seldom is one: 2.675 lies just below, so it gives 2.67. */
function round(value: number | Decimal, places: number, rounding: Rounding): Decimal {
  const decimal = Decimal.of(value);
  const mayTie = typeof value === 'number' && decimal.scale === places + 1 && rounding.startsWith('half');
  const exact = mayTie ? Decimal.parse(value.toFixed(MOST_FIXED_PLACES)) : undefined;
  return (exact ?? decimal).round(places, rounding);
}

function group(digits: string, size: number, separator: string): string {
  if (!size) return digits;
  let end = digits.length % size || size;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += size) text += separator + digits.slice(end, end + size);
  return text;
}

const layoutOf = remember((written: string, locale: string): Layout => {
  const { pattern, rounding, symbols } = readOptions(written, numberSymbols(locale));
  const parts = pattern.length <= MAX_PATTERN_LENGTH ? PATTERN.exec(pattern) : null;
  const [, prefix = '', number = '', exponent = '', suffix = '', minusPrefix, , , minusSuffix = ''] =
    parts ?? [];
  const [wholePart = '', fractionPart] = number.split('.');
  const digits = DIGITS.exec(number.replace(wholePart, wholePart.replaceAll(',', '')));
  if (!parts || !digits || wholePart.endsWith(','))
    throw new RangeError(`"${pattern}" is not a number pattern`);
  const [, optional = '', required = '', places = '', optionalPlaces = ''] = digits;

  const positive: Affixes = [writeAffix(prefix, symbols), writeAffix(suffix, symbols)];
  const hasOwnNegative =
    minusPrefix !== undefined && !pattern.endsWith(';') && (minusPrefix !== prefix || minusSuffix !== suffix);
  const signs = (prefix + suffix).replace(/'[^']*'/g, '');
  // With a point but no 0, the # next to the point counts as one.
  const impliesZero = fractionPart !== undefined && !number.includes('0');
  return {
    positive,
    negative: hasOwnNegative
      ? [writeAffix(minusPrefix, symbols), writeAffix(minusSuffix, symbols)]
      : [symbols.minus + positive[0], positive[1]],
    shift: signs.includes('%') ? 2 : signs.includes('‰') ? 3 : 0,
    minWhole: impliesZero && optional ? 1 : required.length,
    maxWhole: optional.length + required.length,
    minFraction: impliesZero && !optional && optionalPlaces ? 1 : places.length,
    maxFraction: places.length + optionalPlaces.length,
    groupSize: wholePart.includes(',') ? wholePart.length - wholePart.lastIndexOf(',') - 1 : 0,
    alwaysShowsPoint: fractionPart === '' || (wholePart === '' && fractionPart !== undefined),
    exponentDigits: exponent.length,
    rounding,
    symbols,
  };
});

function writeAffix(affix: string, symbols: NumberSymbols): string {
  return affix.replace(/''|'((?:[^']|'')*)'|¤¤?|-/g, (sign, quoted?: string) => {
    if (sign.startsWith("'")) return quoted?.replaceAll("''", "'") ?? "'";
    if (sign === '-') return symbols.minus;
    return sign === '¤' ? symbols.currency : symbols.currencyCode;
  });
}
