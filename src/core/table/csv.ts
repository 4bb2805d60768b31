import { isList } from '../json.js';
import { writeNumber } from '../numbers/number-text.js';
import { isBlank } from './cell-type.js';
import { textsOf, type Column, type Row } from './columns.js';
import { textCell } from './csv-cell.js';
import { STRIDE, type Work } from './slices.js';

/** Without it, Excel takes the file for the computer's own code page. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * The rows as Excel opens them in this language: with a decimal comma it expects semicolons between cells.
 * Dates are in ISO order, which it reads everywhere.
 */
export function* toCsv(
  headings: readonly string[],
  columns: readonly Column[],
  rows: readonly Row[],
  locale: string,
): Work<string> {
  const separator = writeNumber(0.5, locale).includes(',') ? ';' : ',';

  const cell = (column: Column, row: Row): string => {
    const content = column.content(row);
    const plain = isBlank(content) || isList(content) ? undefined : column.type.plain?.(content);
    if (plain === undefined) return textCell(textsOf(column, content).join(', '));
    return typeof plain === 'string' ? plain : writeNumber(plain, locale);
  };

  const lines = [headings.map(textCell).join(separator)];
  for (const row of rows) {
    lines.push(columns.map((column) => cell(column, row)).join(separator));
    if (lines.length % STRIDE === 0) yield;
  }
  return `${BYTE_ORDER_MARK}${lines.join('\r\n')}\r\n`;
}
