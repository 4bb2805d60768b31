import { numberFrom } from '../../core/exact-number.js';
import { needInteger, needText, parseNumber } from '../../core/expression/java/convert.js';
import { decimal, isInteger, type Numeric } from '../../core/expression/java/values.js';
import type { Run } from '../../core/expression/run.js';
import { isExact, isNumber } from '../../core/json.js';
import { Decimal } from '../formats/decimal.js';
import { listOrEmpty } from './arguments.js';
import { needDigits, roundDigits } from './formats/rounding.js';
import type { Util } from './util.js';

/** A sum keeps this many digits, so that 0.1 and 0.2 make 0.3. */
const SURE_DIGITS = 15;

export const util: Util = {
  sum: [
    1,
    1,
    (_, [list], run) => {
      const numbers = numbersIn(list, run);
      if (!areDoubles(numbers)) return asNumeric(exactSum(numbers).toString(), false);
      return numbers.every(isInteger) ? sum(numbers) : decimal(sum(numbers));
    },
  ],
  avg: [
    1,
    1,
    (_, [list], run) => {
      const numbers = numbersIn(list, run);
      if (!areDoubles(numbers))
        return asNumeric(
          exactSum(numbers).dividedBy(Decimal.of(numbers.length), 2, 'half-up').toString(),
          true,
        );
      return round(sum(numbers) / (numbers.length || 1), 2, 'HALF_UP');
    },
  ],
  round: [
    1,
    3,
    (_, [value, scale = 0, mode = 'HALF_UP'], run) => round(value, scale, needText(mode, run).toUpperCase()),
  ],
  roundUp: [1, 2, (_, [value, scale = 0]) => round(value, scale, 'UP')],
  roundDown: [1, 2, (_, [value, scale = 0]) => round(value, scale, 'DOWN')],
};

function numbersIn(list: unknown, run: Run): (number | Decimal)[] {
  const counts = (item: unknown): boolean =>
    typeof item === 'string' ? parseNumber(item) !== undefined : isNumber(item);
  return run.made(listOrEmpty(list).filter(counts).map(needDigits));
}

/** Whether doubles hold each of the numbers, and their sum if they are whole. */
function areDoubles(numbers: readonly (number | Decimal)[]): numbers is readonly number[] {
  if (!numbers.every((number) => typeof number === 'number')) return false;
  return (
    !numbers.every(isInteger) || isInteger(numbers.reduce((total, number) => total + Math.abs(number), 0))
  );
}

function exactSum(numbers: readonly (number | Decimal)[]): Decimal {
  return numbers.reduce<Decimal>((total, number) => total.plus(Decimal.of(number)), Decimal.of(0));
}

function asNumeric(digits: string, isDecimal: boolean): Numeric {
  const number = numberFrom(digits);
  return isDecimal && !isExact(number) ? decimal(number) : number;
}

/** Kahan's summation, whose error does not grow with the number of items. */
function sum(numbers: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (const number of numbers) {
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return isInteger(total) && lost === 0 ? total : Number((total + lost).toPrecision(SURE_DIGITS));
}

function round(value: unknown, scale: unknown, mode: string): Numeric | null {
  if (value === null) return null;
  return asNumeric(roundDigits(needDigits(value), needInteger(scale), mode), needInteger(scale) > 0);
}
