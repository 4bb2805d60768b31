import { Decimal } from '../formats/decimal.js';
import { COST, refuse, type Budget } from './budget.js';
import { fail } from './problem.js';
import type { Numeric } from './values.js';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

/** The decimal places that FreeMarker keeps of a product or quotient. */
const PLACES = 12;
const MAX_DIGITS = 1000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

export function calculate(
  operator: ArithmeticOperator,
  left: Numeric,
  right: Numeric,
  budget: Budget,
): Numeric {
  if (Number.isSafeInteger(left) && Number.isSafeInteger(right) && operator !== '/') {
    const result = calculateWhole(operator, left as number, right as number);
    if (Number.isSafeInteger(result)) return result || 0;
  }
  budget.spend(COST.decimal);
  return simplify(calculateExactly(operator, Decimal.of(left), Decimal.of(right)));
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return left === right ? 0 : left - right;
  return Decimal.of(left).compare(Decimal.of(right));
}

export function readNumber(text: string): Numeric | undefined {
  if (text.length > MAX_DIGITS) refuse('a number is longer than', MAX_DIGITS, 'digits');
  const decimal = Decimal.parse(text);
  return decimal && simplify(decimal);
}

export function simplify(decimal: Decimal): Numeric {
  if (decimal.abs().units >= TOO_LARGE) refuse('a number is longer than', MAX_DIGITS, 'digits');
  const whole = decimal.scale === 0 ? Number(decimal.units) : NaN;
  return Number.isSafeInteger(whole) ? whole : decimal;
}

function calculateWhole(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  return operator === '*' ? left * right : left % right;
}

function calculateExactly(operator: ArithmeticOperator, left: Decimal, right: Decimal): Decimal {
  if (operator === '+') return left.plus(right);
  if (operator === '-') return left.plus(right.negated());
  if (operator === '*') return left.times(right).round(PLACES, 'half-up');
  const divisor = operator === '%' ? right.round(0, 'down') : right;
  if (divisor.units === 0n) fail('division by zero');
  if (operator === '%') return new Decimal(left.round(0, 'down').units % divisor.units);
  return left.dividedBy(divisor, Math.max(PLACES, left.scale, right.scale), 'half-up');
}
