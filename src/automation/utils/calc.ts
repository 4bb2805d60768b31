import { needInteger, needNumber, needText, parseNumber } from '../../core/expression/java/convert.js';
import { decimal, isInteger, type Numeric } from '../../core/expression/java/values.js';
import type { Run } from '../../core/expression/run.js';
import { listOrEmpty } from './arguments.js';
import { roundDigits } from './formats/rounding.js';
import type { Util } from './util.js';

/** A sum keeps this many digits, so that 0.1 and 0.2 make 0.3. */
const SURE_DIGITS = 15;

export const util: Util = {
  sum: [
    1,
    1,
    (_, [list], run) => {
      const numbers = numbersIn(list, run);
      return numbers.every(isInteger) ? sum(numbers) : decimal(sum(numbers));
    },
  ],
  avg: [
    1,
    1,
    (_, [list], run) => {
      const numbers = numbersIn(list, run);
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

function numbersIn(list: unknown, run: Run): number[] {
  const values = listOrEmpty(list).map((item) => (typeof item === 'string' ? parseNumber(item) : item));
  return run.made(values).filter((value) => typeof value === 'number');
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
  const rounded = Number(roundDigits(needNumber(value), needInteger(scale), mode));
  return needInteger(scale) > 0 ? decimal(rounded) : rounded;
}
