const MAX_SCALE = 340;

/** What is known of a number whose last digits are cut off. `half` compares those with one half. */
interface Cut {
  isNegative: boolean;
  isOdd: boolean;
  half: number;
}

/** Whether each of Java's rounding modes goes away from zero. */
const MODES: Readonly<Record<string, (cut: Cut) => boolean>> = {
  UP: () => true,
  DOWN: () => false,
  CEILING: ({ isNegative }) => !isNegative,
  FLOOR: ({ isNegative }) => isNegative,
  HALF_UP: ({ half }) => half >= 0,
  HALF_DOWN: ({ half }) => half > 0,
  HALF_EVEN: ({ half, isOdd }) => half > 0 || (half === 0 && isOdd),
  UNNECESSARY() {
    throw new RangeError('the number would have to be rounded');
  },
};

/** Rounds the decimal digits of a number, so that 1.005 gives `1.01`. The answer has `scale` decimals. */
export function roundDigits(
  value: number,
  scale: number,
  mode: string,
  digits = value.toExponential(),
): string {
  const goesAway = Object.hasOwn(MODES, mode) ? MODES[mode] : undefined;
  if (!goesAway)
    throw new TypeError(`"${mode}" is no rounding mode; there are ${Object.keys(MODES).join(', ')}`);
  if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be rounded`);
  if (Math.abs(scale) > MAX_SCALE) throw new RangeError(`a scale is at most ${MAX_SCALE}`);
  const [mantissa = '', exponent] = digits.replace(/[-.](?=.*e)/g, '').split('e');
  const shift = Number(exponent) - (mantissa.length - 1) + scale;
  const scaled = BigInt(mantissa) * 10n ** BigInt(Math.max(0, shift));
  const unit = 10n ** BigInt(Math.max(0, -shift));
  const rest = scaled % unit;
  let kept = scaled / unit;
  const cut = { isNegative: value < 0, isOdd: kept % 2n === 1n, half: Math.sign(Number(rest * 2n - unit)) };
  if (rest > 0n && goesAway(cut)) kept++;
  const sign = value < 0 && kept > 0n ? '-' : '';
  if (scale <= 0) return sign + String(kept * 10n ** BigInt(-scale));
  const text = String(kept).padStart(scale + 1, '0');
  return `${sign}${text.slice(0, -scale)}.${text.slice(-scale)}`;
}
