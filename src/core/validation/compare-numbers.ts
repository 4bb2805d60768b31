import { normalDigits, type ExactNumber } from '../exact-number.js';

/** Below zero if `a` is less than `b`, zero if they are equal, and above zero otherwise. Every digit counts. */
export function compareNumbers(a: number | ExactNumber, b: number | ExactNumber): number {
  if (a === b) return 0;
  if (Number(a) !== Number(b)) return Number(a) - Number(b);
  const [signA, sizeA, digitsA] = partsOf(a);
  const [signB, sizeB, digitsB] = partsOf(b);
  return signA - signB || signA * (sizeA - sizeB || Number(digitsA > digitsB) - Number(digitsA < digitsB));
}

/** The sign, the power of ten above the first digit, and the digits. */
function partsOf(number: number | ExactNumber): [number, number, string] {
  const [signed = '', exponent] = normalDigits(number).split('e');
  const digits = signed.replace('-', '');
  return [Math.sign(Number(signed)), digits.length + Number(exponent ?? 0), digits];
}
