import { numberFrom } from '../exact-number.js';
import { isExact } from '../json.js';
import { readAmount } from '../numbers/amount.js';
import { readNumeral, writeNumber } from '../numbers/number-text.js';
import type { CellType } from './cell-type.js';
import type { Bound } from './query.js';

/** One end of a range as it was typed. A number may be spelled as its column shows it, and keeps every digit. */
export function readBound(text: string, { kind, amount }: CellType, language: string): Bound | undefined {
  if (kind === 'date') return text || undefined;
  const money = amount && readAmount(text, { ...amount, type: 'string' }).value;
  if (money) return numberFrom(String(money).replace(/\.00$/, ''));
  const numeral = readNumeral(text.replace(amount?.sign.trim() ?? '', ''), amount?.locale ?? language);
  if (!numeral) return undefined;
  const [whole = '', fraction = ''] = numeral.digits.split('.');
  const sign = numeral.sign === '-' ? '-' : '';
  return numberFrom(
    `${sign}${whole.replace(/^0+/, '') || '0'}${fraction && '.'}${fraction}${numeral.exponent}`,
  );
}

export function writeBound(bound: Bound | undefined, { amount }: CellType, language: string): string {
  const locale = amount?.locale ?? language;
  if (isExact(bound)) return bound.digits.replace('.', writeNumber(0.5, locale).charAt(1));
  return typeof bound === 'number' ? writeNumber(bound, locale) : (bound ?? '');
}
