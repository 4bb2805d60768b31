import { Decimal, type Rounding } from '../../formats/decimal.js';

const MAX_SCALE = 340;

const MODES = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN', 'UNNECESSARY'];

/** Rounds the decimal digits of a number, so that 1.005 gives `1.01`. The answer has `scale` decimals. */
export function roundDigits(value: number, scale: number, mode: string): string {
  if (!MODES.includes(mode))
    throw new TypeError(`"${mode}" is no rounding mode; there are ${MODES.join(', ')}`);
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be rounded`);
  if (Math.abs(scale) > MAX_SCALE) throw new RangeError(`a scale is at most ${MAX_SCALE}`);
  const isExact = mode === 'UNNECESSARY';
  const scaled = Decimal.of(value).shift(scale);
  const kept = scaled.round(0, isExact ? 'down' : (mode.toLowerCase().replace('_', '-') as Rounding));
  if (isExact && kept.compare(scaled) !== 0) throw new RangeError('the number would have to be rounded');
  const [whole = '', fraction = ''] = kept.shift(-scale).toString().split('.');
  return scale > 0 ? `${whole}.${fraction.padEnd(scale, '0')}` : whole;
}
