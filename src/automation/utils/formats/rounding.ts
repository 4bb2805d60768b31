import { numberFrom } from '../../../core/exact-number.js';
import { needNumber } from '../../../core/expression/java/convert.js';
import { isExact } from '../../../core/json.js';
import { Decimal, type Rounding } from '../../formats/decimal.js';

const MAX_SCALE = 340;

const MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];

/** The number that a value is or spells, as a `Decimal` if a double would round it. */
export function needDigits(value: unknown): number | Decimal {
  const number = needNumber(value);
  const digits = typeof value === 'string' ? numberFrom(value.trim()) : value;
  return (isExact(digits) ? Decimal.parse(digits.digits) : undefined) ?? number;
}

/** Rounds the decimal digits of a number, so that 1.005 gives `1.01`. The answer has `scale` decimals. */
export function roundDigits(value: number | Decimal, scale: number, mode: string): string {
  if (!MODES.includes(mode))
    throw new TypeError(`"${mode}" is no rounding mode; there are ${MODES.join(', ')}`);
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new RangeError(`${value} cannot be rounded`);
  if (Math.abs(scale) > MAX_SCALE) throw new RangeError(`a scale is at most ${MAX_SCALE}`);
  const mustFit = mode === 'UNNECESSARY';
  const scaled = Decimal.of(value).shift(scale);
  const kept = scaled.round(0, mustFit ? 'down' : (mode.toLowerCase().replace('_', '-') as Rounding));
  if (mustFit && kept.compare(scaled) !== 0) throw new RangeError('the number would have to be rounded');
  const [whole = '', fraction = ''] = kept.shift(-scale).toString().split('.');
  return scale > 0 ? `${whole}.${fraction.padEnd(scale, '0')}` : whole;
}
