import type { ExactNumber } from '../exact-number.js';
import type { Json } from '../json.js';
import type { AmountStyle } from '../numbers/amount.js';

/** How the values of one column are shown, ordered, filtered and exported. A blank never gets here. */
export interface CellType {
  readonly kind: 'text' | 'number' | 'date' | 'time' | 'choice' | 'boolean' | 'file' | 'masked';
  /** A value of the wrong type is shown as it is. */
  text(value: Json): string;
  /** What it is sorted by, if not by its text. Numbers come before texts. */
  rank?(value: Json): number | ExactNumber | undefined;
  /** Its spelling for a spreadsheet and for ranges: a number, or a date in ISO order on the viewer's clock. */
  plain?(value: Json): number | ExactNumber | string | undefined;
  /** How an amount of money is spelled. */
  readonly amount?: AmountStyle;
}

export function isBlank(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}
