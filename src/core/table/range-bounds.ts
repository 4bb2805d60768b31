import { isNumber } from '../json.js';
import { readExactNumber, writeNumber } from '../numbers/number-text.js';
import type { CellType } from './cell-type.js';
import type { Bound } from './query.js';

/** One end of a range as it was typed. A number may be spelled as its column shows it, and keeps every digit. */
export function readBound(text: string, { kind, amount }: CellType, language: string): Bound | undefined {
  if (kind === 'date') return text || undefined;
  // What is left of an amount without its sign, and without the dash for no cents in `12,-`.
  const number = amount
    ? text.replace(amount.sign.trim() || /\p{Sc}/u, '').replace(/[.,][-–]+\s*$/, '')
    : text;
  return readExactNumber(number, amount?.locale ?? language);
}

export function writeBound(bound: Bound | undefined, { amount }: CellType, language: string): string {
  return isNumber(bound) ? writeNumber(bound, amount?.locale ?? language) : (bound ?? '');
}
