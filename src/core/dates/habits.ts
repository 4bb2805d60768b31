import { hasField, type Token } from './pattern.js';

/** No real pattern has more, and each one multiplies the ways in which a text can be tried. */
const MOST_FIELDS = 12;

/**
 * Mends the slips that would lose data if taken at their word: `dd.mm.yyyy`, `HH:MM:SS`, and `hh:mm`
 * with no AM or PM. Gives `undefined` for a pattern with no fields or too many.
 */
export function asMeant(written: readonly Token[]): Token[] | undefined {
  const tokens = withJoinedText(written);
  const fieldCount = tokens.filter(({ field }) => field).length;
  if (fieldCount === 0 || fieldCount > MOST_FIELDS) return undefined;

  return tokens.map((token, index) => {
    const { field } = token;
    if (field === undefined) return token;
    const before = tokens.slice(Math.max(0, index - 2), index);
    const afterColon = before.at(-1)?.text === ':';
    if (field === 'MM' && afterColon && hasField(before, 'Hh')) return { field: 'mm' };
    if (field === 'SS' && afterColon && !hasField(tokens, 's')) return { field: 'ss' };
    if (/^m+$/.test(field) && isMonthSlip(tokens, index)) return { field: field.toUpperCase() };
    if (/^[hK]+$/.test(field) && !hasField(tokens, 'a')) return { field: 'H'.repeat(field.length) };
    return token;
  });
}

function isMonthSlip(tokens: readonly Token[], index: number): boolean {
  const near = tokens.slice(Math.max(0, index - 2), index + 3);
  return hasField(near, 'dy') && !hasField(near, 'HhKk');
}

function withJoinedText(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const previous = joined.at(-1)?.text;
    if (token.text === undefined || previous === undefined) joined.push(token);
    else joined[joined.length - 1] = { text: previous + token.text };
  }
  return joined;
}
