import { isNumber, type Json } from '../json.js';
import { writeNumber } from './number-text.js';

export const CENT_PLACES = 2;

/** A stored number, or a text that holds one, spelled like `-1234.5`. `undefined` for anything else. */
export function plainDecimal(value: Json | undefined): string | undefined {
  const text = isNumber(value) ? writeNumber(value, 'en') : value;
  return typeof text === 'string' && /^-?\d+(\.\d+)?$/.test(text) ? text : undefined;
}

/** The decimal places that it needs: 1 for `2.50`. */
export function placesIn(decimal: string): number {
  return /\.(\d*[1-9])/.exec(decimal)?.[1]?.length ?? 0;
}
