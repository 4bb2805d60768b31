import { normalDigits, type ExactNumber } from '../exact-number.js';

/** Exact for the decimals that people write, where dividing floats is not: 4.35 / 0.01 is 434.99999999999994. */
export function isMultipleOf(value: number | ExactNumber, step: number | ExactNumber): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return Number(value) % Number(step) === 0;
  const [digits = '', exponent] = normalDigits(value).split('e');
  const [stepDigits = '', stepExponent] = normalDigits(step).split('e');
  // A step has fewer than four factors of 2 or 5 for each of its digits, so further zeros change nothing.
  const zeros = Math.min(Number(exponent) - Number(stepExponent), 4 * stepDigits.length);
  return digits === '0' || (zeros >= 0 && BigInt(digits + '0'.repeat(zeros)) % BigInt(stepDigits) === 0n);
}
