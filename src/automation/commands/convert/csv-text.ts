import { assertNoWebPage } from '../../../core/documents/web-page.js';
import { OmniError } from '../../../core/errors.js';

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LINES = 50;
/** Excel's way to say which delimiter a file uses. */
const HINT = /^"?sep=(.)"?(?:\r\n?|\n)/;

/** The rows of RFC 4180 text. Blank lines are left out, and the delimiter is found unless it is given. */
export function parseCsv(text: string, given?: string): string[][] {
  assertNoWebPage(text, 'The input', 'CSV');
  const hint = HINT.exec(text);
  let at = hint?.[0].length ?? 0;
  const delimiter = given ?? hint?.[1] ?? likeliestDelimiter(text);
  const endsCell = (index: number): boolean =>
    index >= text.length || text[index] === '\n' || text[index] === '\r' || text.startsWith(delimiter, index);
  const refuse = (index: number, cause: string): never => {
    const line = text.slice(0, index).split(/\r\n?|\n/).length;
    throw new OmniError('parse', `The CSV is not valid in line ${line}: ${cause}.`);
  };

  function readCell(): string {
    const start = at;
    while (text[at] === ' ' && !endsCell(at)) at++;
    if (text[at] !== '"') {
      while (!endsCell(at)) at++;
      return text.slice(start, at);
    }
    const opening = at;
    do {
      at = text.indexOf('"', at + 1) + 1 || refuse(opening, 'a quote is never closed');
    } while (text[at] === '"');
    const cell = text.slice(opening + 1, at - 1).replaceAll('""', '"');
    while (text[at] === ' ' && !endsCell(at)) at++;
    return endsCell(at) ? cell : refuse(at, 'text follows a closing quote. Double each quote inside a cell');
  }

  const rows: string[][] = [];
  while (at < text.length) {
    const start = at;
    const row = [readCell()];
    while (text.startsWith(delimiter, at)) {
      at += delimiter.length;
      row.push(readCell());
    }
    if (row.length > 1 || text.slice(start, at).trim()) rows.push(row);
    at += text.startsWith('\r\n', at) ? 2 : 1;
  }
  return rows;
}

/**
 * The delimiter that gives the most lines one width. The first line alone may be a title, and the commas of decimals
 * are missing from the headings. At a tie the wider table wins, and then the rarer character.
 */
function likeliestDelimiter(text: string): string {
  const lines =
    text
      .slice(0, 65_536)
      .replace(/"[^"]*"/g, '_')
      .match(/[^\r\n]+/g)
      ?.slice(0, SAMPLE_LINES) ?? [];
  let best = { delimiter: ',', lines: 0, width: 0 };
  for (const delimiter of DELIMITERS) {
    const widths = lines.map((line) => line.split(delimiter).length);
    const [first = 1] = widths;
    // Rows may lack their last cells.
    const fitting = (width: number): number =>
      widths.filter((own) => own === width || (width === first && own > 1 && own < width)).length;
    for (const width of new Set(widths)) {
      const count = fitting(width);
      // A single column may have the character in a few of its texts.
      const isTable = width > 1 && (width === first || count * 2 > lines.length || (width > 2 && count > 1));
      if (isTable && (count - best.lines || width - best.width) >= 0)
        best = { delimiter, lines: count, width };
    }
  }
  return best.delimiter;
}

export function writeCsv(rows: readonly (readonly string[])[], delimiter: string): string {
  const quoted = (cell: string): string =>
    /[",;|\t\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return rows.map((row) => `${row.map(quoted).join(delimiter) || '""'}\r\n`).join('');
}
