import { Decimal, type Rounding } from '../../formats/decimal.js';
import { simplify } from '../arithmetic.js';
import { fail } from '../problem.js';
import { Moment, needInteger, type Numeric } from '../values.js';
import type { Table } from './builtin.js';

const HALF = new Decimal(5n, 1);

const whole = (value: Numeric, rounding: Rounding): Numeric => simplify(Decimal.of(value).round(0, rounding));
const binary = (value: Numeric): number => (value instanceof Decimal ? value.toNumber() : value);

/** 1 is A, 26 is Z and 27 is AA. */
function letters(value: Numeric): string {
  let rest = binary(value);
  if (!Number.isSafeInteger(rest) || rest < 1) fail('expected a whole number from 1');
  let text = '';
  for (; rest > 0; rest = Math.floor((rest - 1) / 26))
    text = String.fromCharCode(65 + ((rest - 1) % 26)) + text;
  return text;
}

export const NUMBERS: Table<Numeric> = {
  abs: (value) => (value instanceof Decimal ? value.abs() : Math.abs(value)),
  round: (value) => whole(Decimal.of(value).plus(HALF), 'floor'),
  floor: (value) => whole(value, 'floor'),
  ceiling: (value) => whole(value, 'ceiling'),
  int: (value) => whole(value, 'down'),
  double: binary,
  float: (value) => Math.fround(binary(value)),
  is_nan: (value) => Number.isNaN(value),
  is_infinite: (value) => value === Infinity || value === -Infinity,
  upper_abc: letters,
  lower_abc: (value) => letters(value).toLowerCase(),
  number_to_date: (value) => new Moment(needInteger(value), 'date'),
  number_to_time: (value) => new Moment(needInteger(value), 'time'),
  number_to_datetime: (value) => new Moment(needInteger(value), 'datetime'),
};
