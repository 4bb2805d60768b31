import { writeJson } from '../../core/exact-number.js';
import { isOutside, type Piece, type Placed } from '../pipeline/origin.js';
import { writeJsonText } from './json.js';
import { fieldPath, isName, jsonOf } from './pel.js';
import { cutPieces, HOLE, joined, outlineOf, refuseValue, wholeValue, writeValues } from './writer.js';

const QUOTED = /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|\0)/s;

interface Dialect {
  /** `pieces` are those between the quotes. */
  quoted(quote: string, pieces: readonly Piece[], before: string): string;
  bare(value: Placed, before: string): string;
}

export function writeJmesPath(pieces: readonly Piece[]): string {
  const literal = (json: string): string => `\`${json.replaceAll('`', '\\u0060')}\``;
  return writeQuery(pieces, {
    quoted(quote, inner) {
      if (quote === '"') return `"${writeValues(inner, ({ value }) => inQuotes(value))}"`;
      if (quote === "'")
        return literal(writeJson(joined(inner.map((piece) => (isOutside(piece) ? piece : unquote(piece))))));
      const whole = wholeValue(inner);
      return literal(whole ? jsonOf(whole) : joined(writeJsonText(inner)));
    },
    bare(piece, before) {
      if (/(\.|(?<!&)&)\s*$/.test(before)) return writeJson(piece.value);
      return /\[[\s\d:\0-]*$/.test(before) && /^-?\d+$/.test(piece.value)
        ? piece.value
        : literal(jsonOf(piece));
    },
  });
}

export function writeJsonPath(pieces: readonly Piece[]): string {
  const text = (value: string, before: string): string =>
    inQuotes(/\b(match|search)\([^,]*,\s*$/.test(before) ? asPattern(value) : value);
  return writeQuery(pieces, {
    quoted: (quote, inner, before) => quote + writeValues(inner, ({ value }) => text(value, before)) + quote,
    bare(piece, before) {
      if (before.endsWith('.'))
        return isName(piece.value) ? piece.value : refuseValue(piece, 'is no name of a field');
      const json = jsonOf(piece);
      return json.startsWith('"') ? `"${text(piece.value, before)}"` : json;
    },
  });
}

function writeQuery(pieces: readonly Piece[], dialect: Dialect): string {
  const whole = wholeValue(pieces);
  if (whole) return fieldPath(whole);
  let before = '';
  const tokens = cutPieces(pieces, (outline) => outline.split(QUOTED)).map((token, index) => {
    const [earlier, outline, value] = [before, outlineOf(token), token.find(isOutside)];
    before += outline;
    if (index % 2 === 0 && /['"`]/.test(outline))
      throw new SyntaxError('a quote in the query is never closed');
    if (!value) return joined(token);
    if (outline === HOLE) return dialect.bare(value, earlier);
    const [inner = []] = cutPieces(token, (text) => [text.slice(1, -1)]);
    if (/(?<!\\)(\\\\)*\\\0/.test(outline)) refuseValue(value, 'would go on from a backslash');
    return dialect.quoted(outline.charAt(0), inner, earlier);
  });
  return tokens.join('');
}

function unquote(piece: Piece): string {
  return joined([piece]).replaceAll("\\'", "'");
}

/** Fit for either kind of quotes. */
function inQuotes(text: string): string {
  return text.replace(/['"\\\p{Cc}]/gu, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function asPattern(text: string): string {
  return text.replace(/[\\^.*+?()[\]{}|]/g, '\\$&').replaceAll('$', '[$]');
}
