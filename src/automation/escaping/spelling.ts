import { OmniError } from '../../core/errors.js';

/** How the author wrote some code that has been rewritten. */
export interface Spelling {
  text: string;
  /** For code that cannot be read. */
  advice?: string;
}

const MOST_REMEMBERED = 200;
const LONGEST_QUOTE = 80;
const PLACE = /^Expression ".{0,81}?", line (\d+), column (\d+): /;

/** By the code, which reaches its compiler as a plain text: in a parameter, a URI or an argument. */
const spellings = new Map<string, Spelling>();

export function noteSpelling(code: string, spelling: Spelling): void {
  if (spellings.size >= MOST_REMEMBERED) spellings.clear();
  spellings.set(code.trim(), spelling);
}

export function spellingOf(code: string): Spelling | undefined {
  return spellings.get(code.trim());
}

/** The same failure of `code`, quoting what the author wrote. */
export function respelled(thrown: unknown, code: string, { text, advice }: Spelling): unknown {
  const found = thrown instanceof OmniError && text !== code && PLACE.exec(thrown.message);
  if (!found) return thrown;
  const [place, line, column] = found;
  const lines = code.split('\n').slice(0, Number(line) - 1);
  const offset = lines.reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
  const quote = text.slice(0, LONGEST_QUOTE).trim().replace(/\s+/g, ' ');
  const cause = thrown.message.slice(place.length);
  const message = `Expression "${quote}${text.length > LONGEST_QUOTE ? '…' : ''}"${positionIn(text, code, offset)}: `;
  return new OmniError(thrown.code, message + (advice ? `it cannot be read. ${advice}` : cause), {
    cause: thrown.cause,
  });
}

/** Only before the first change and after the last is a position in the code one in the text. */
function positionIn(text: string, code: string, offset: number): string {
  const rest = code.slice(offset);
  const isBefore = text.startsWith(code.slice(0, offset + 1));
  if (!isBefore && !text.endsWith(rest)) return '';
  const lines = text.slice(0, isBefore ? offset : text.length - rest.length).split('\n');
  return `, line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`;
}
