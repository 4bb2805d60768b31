/** A double holds any decimal of this many digits. */
const RELIABLE_DIGITS = 15;
/** Up to this length, a run of zeros is taken as meant, as in 1.0000001. */
const MOST_TYPED_DIGITS = 11;
const LARGEST_RESIDUE = 1e-9;

/** The decimal that a calculation meant: 0.3 for `0.1 + 0.2`, 0.1 for `100.1 - 100`, 0 for `0.1 + 0.2 - 0.3`. */
export function withoutFloatNoise(value: number): number {
  if (Number.isInteger(value) || !Number.isFinite(value)) return value === 0 ? 0 : value;
  // When equal amounts cancel, a few low bits are left. A tiny decimal has bits all the way down.
  if (Math.abs(value) < LARGEST_RESIDUE && Math.fround(value) === value) return 0;

  // Subtraction lifts noise into the reliable digits, where it shows as a long run of zeros or nines.
  const [digits = '', exponent] = Math.abs(value).toExponential().replace('.', '').split('e');
  const wholeDigits = Math.max(Number(exponent) + 1, 1);
  const run = digits.length <= MOST_TYPED_DIGITS ? -1 : digits.slice(wholeDigits).search(/0{6}|9{6}/);
  return Number(value.toPrecision(run < 0 ? RELIABLE_DIGITS : wholeDigits + run + 1));
}
