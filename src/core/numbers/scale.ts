import type { Assertions } from '../schema/schema.js';

const DEFAULT_SPAN = 100;
const MOST_PLACES = 15;

/** The evenly spaced values that a slider or a rating can take. Each is an exact decimal. */
export class Scale {
  readonly min: number;
  /** The last stop, which is below the schema's maximum if the steps do not reach it evenly. */
  readonly max: number;
  /** The number of steps from `min` to `max`. */
  readonly steps: number;
  private readonly places: number;

  constructor(
    { minimum, exclusiveMinimum, maximum, exclusiveMaximum, multipleOf }: Assertions,
    readonly step: number,
  ) {
    const top = Math.min(maximum ?? Infinity, exclusiveMaximum ?? Infinity);
    const bottom = Math.max(minimum ?? -Infinity, exclusiveMinimum ?? -Infinity);
    const from = Number.isFinite(bottom) ? bottom : top > 0 ? 0 : top - DEFAULT_SPAN;
    const to = Number.isFinite(top) ? top : from < DEFAULT_SPAN ? DEFAULT_SPAN : from + DEFAULT_SPAN;
    this.places = Math.min(MOST_PLACES, Math.max(...[from, to, step, multipleOf ?? 1].map(placesOf)));

    // In units of the last decimal place every figure is a whole number, so no float error arises.
    const units = (value: number): number => Math.round(value * 10 ** this.places);
    const stride = Math.max(1, units(step));
    const grid = Math.max(1, units(multipleOf ?? 0));
    const aligned = Math.ceil(units(from) / grid) * grid;
    const first = from === exclusiveMinimum && aligned === units(from) ? aligned + stride : aligned;
    const last = units(to) - (to === exclusiveMaximum ? 1 : 0);
    this.steps = Math.max(0, Math.floor((last - first) / stride));
    this.min = this.exact(first / 10 ** this.places);
    this.max = this.exact(this.min + this.steps * step);
  }

  /** The stop that is closest to a value. */
  nearest(value: number): number {
    const index = Math.min(this.steps, Math.max(0, Math.round((value - this.min) / this.step)));
    return this.exact(this.min + index * this.step);
  }

  private exact(value: number): number {
    return Number(value.toFixed(this.places)) || 0;
  }
}

function placesOf(value: number): number {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent));
}
