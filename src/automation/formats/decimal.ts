export type Rounding = 'up' | 'down' | 'half-down' | 'floor' | 'ceiling' | 'half-up' | 'half-even';

const SPELLING = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

const tenTo = (power: number): bigint => 10n ** BigInt(power);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

/** An exact decimal number: `units` / 10^`scale`. The scale is never negative. */
export class Decimal {
  constructor(
    readonly units: bigint,
    readonly scale = 0,
  ) {}

  static parse(text: string): Decimal | undefined {
    const [found, sign = '', whole = '', fraction = '', exponent = '0'] = SPELLING.exec(text) ?? [];
    if (!found) return undefined;
    return new Decimal(BigInt(sign + whole + fraction), fraction.length).shift(Number(exponent));
  }

  /** A JavaScript number counts as its shortest spelling, so 0.1 is one tenth. */
  static of(value: number | Decimal): Decimal {
    if (value instanceof Decimal) return value;
    const decimal = Number.isSafeInteger(value) ? new Decimal(BigInt(value)) : Decimal.parse(String(value));
    if (!decimal) throw new RangeError(`${value} is not a finite number`);
    return decimal;
  }

  /** Multiplies by 10^`power`. */
  shift(power: number): Decimal {
    const scale = this.scale - power;
    return scale >= 0 ? new Decimal(this.units, scale) : new Decimal(this.units * tenTo(-scale));
  }

  negated(): Decimal {
    return new Decimal(-this.units, this.scale);
  }

  abs(): Decimal {
    return new Decimal(magnitude(this.units), this.scale);
  }

  plus(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.shift(scale).units + other.shift(scale).units, scale);
  }

  times(other: Decimal): Decimal {
    return new Decimal(this.units * other.units, this.scale + other.scale);
  }

  dividedBy(other: Decimal, scale: number, rounding: Rounding): Decimal {
    const dividend = this.units * tenTo(other.scale + scale);
    return new Decimal(divide(dividend, other.units * tenTo(this.scale), rounding), scale);
  }

  /** Keeps at most `scale` decimal places. */
  round(scale: number, rounding: Rounding): Decimal {
    if (this.scale <= scale) return this;
    return new Decimal(divide(this.units, tenTo(this.scale - scale), rounding), scale);
  }

  compare(other: Decimal): number {
    return Math.sign(Number(this.plus(other.negated()).units));
  }

  /** The digits before and after the point, without sign and without zeros at the outer ends. */
  digits(): [whole: string, fraction: string] {
    const text = String(magnitude(this.units)).padStart(this.scale, '0');
    const point = text.length - this.scale;
    let end = text.length;
    while (end > point && text[end - 1] === '0') end--;
    return [text.slice(0, point).replace(/^0/, ''), text.slice(point, end)];
  }

  toNumber(): number {
    return Number(`${this.units}e-${this.scale}`);
  }

  toString(): string {
    const [whole, fraction] = this.digits();
    return `${this.units < 0n ? '-' : ''}${whole || '0'}${fraction && '.'}${fraction}`;
  }
}

function divide(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const excess = magnitude(dividend % divisor) * 2n;
  if (excess === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const whole = magnitude(divisor);
  const growsBy: Record<Rounding, boolean> = {
    up: true,
    down: false,
    'half-down': excess > whole,
    floor: isNegative,
    ceiling: !isNegative,
    'half-up': excess >= whole,
    'half-even': excess > whole || (excess === whole && quotient % 2n !== 0n),
  };
  return growsBy[rounding] ? quotient + (isNegative ? -1n : 1n) : quotient;
}
