/** What a spreadsheet would take for the start of a formula, also in the full-width forms. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Either separator is quoted, so that text stays in its cell whichever one the reader splits on. */
export function textCell(text: string): string {
  const safe = defused(text);
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The text, so that a spreadsheet shows it and never computes it. */
export function defused(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}
