import type { Json } from '../json.js';

/** How the values of one column are shown, ordered, filtered and exported. A blank never gets here. */
export interface CellType {
  readonly kind: 'text' | 'number' | 'date' | 'time' | 'choice' | 'boolean' | 'file' | 'masked';
  /** A value of the wrong type is shown as it is. */
  text(value: Json): string;
  /** What it is sorted by, if not by its text. Numbers come before texts. */
  rank?(value: Json): number | undefined;
  /** Its spelling for a spreadsheet and for ranges: a number, or a date in ISO order on the viewer's clock. */
  plain?(value: Json): number | string | undefined;
}

export function isBlank(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}
