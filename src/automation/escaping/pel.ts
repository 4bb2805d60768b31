import { writeJson } from '../../core/exact-number.js';
import { isOutside, textOfPiece, type Piece, type Placed } from '../pipeline/origin.js';
import { noteSpelling } from './spelling.js';
import { outlineOf, rawSpelling, refuseValue, wholeValue, writeValues } from './writer.js';

const NAME = /^[\p{L}_][\p{L}\d_]*$/u;
/** Text that stands for a number or a truth value where it has no quotes, as the values of a URI's query must. */
const LITERAL = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false)$/;
const OPERATOR = /^\s*([=!<>+*/%^&|?:-]+(?![\d.])|(and|or|not|eq|ne|[lg][te]|div|mod|matches|between)\b)/i;

export function isName(text: string): boolean {
  return NAME.test(text);
}

/** A value that is all of some code may name a field, such as `address.city`. */
export function fieldPath(piece: Placed): string {
  const { value } = piece;
  return /^[\p{L}\d_$.[\]]*$/u.test(value.trim()) ? value : refuseValue(piece, 'would be run as code');
}

/** The JSON that a value stands for where code has it without quotes. */
export function jsonOf({ value, data = value }: Placed): string {
  return typeof data === 'string' && LITERAL.test(data) ? data : writeJson(data);
}

/** PEL in which each value is a constant, inside quotes or not. */
export function writePel(pieces: readonly Piece[]): string {
  const whole = wholeValue(pieces);
  if (whole) return fieldPath(whole);
  let code = '';
  let quote = '';
  let opening = 0;
  let isJoined = false;
  /** The pipeline's own text is a value too, if it stands between quotes that are spelled out. */
  let isSpelled = false;
  const bare: Placed[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (isOutside(piece)) {
      isJoined = true;
      if (!quote) bare.push(piece);
      if (quote) code += `${quote} + ${constant(writeJson(piece.value))} + ${quote}`;
      else code += unquoted(piece, code, outlineOf(pieces.slice(index + 1)));
    } else if (quote && isSpelled && typeof piece !== 'string') {
      code += piece.value.replaceAll(quote, quote + quote);
    } else {
      const text = textOfPiece(piece);
      for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        code += character;
        if (!quote && `'"`.includes(character))
          [quote, opening, isJoined, isSpelled] = [
            character,
            code.length - 1,
            false,
            typeof piece === 'string',
          ];
        else if (character === quote && text[at + 1] === quote) code += text.charAt(++at);
        else if (character === quote)
          [code, quote] = [isJoined ? `${code.slice(0, opening)}(${code.slice(opening)})` : code, ''];
      }
    }
  }
  if (pieces.some(isOutside))
    noteSpelling(code, { text: pieces.map(spelled).join(''), advice: adviceOn(bare) });
  return code;
}

function spelled(piece: Piece): string {
  return isOutside(piece) ? (piece.source ?? '${…}') : textOfPiece(piece);
}

/** A value that holds an operator was most likely meant as code. */
function adviceOn(bare: readonly Placed[]): string | undefined {
  const meant = bare.find(({ value, data = value }) => typeof data === 'string' && OPERATOR.test(data));
  if (!meant) return undefined;
  const source = spelled(meant);
  return `${source} gives a value, never code. If it is meant as code, write ${rawSpelling(source)}.`;
}

function unquoted(piece: Placed, before: string, after: string): string {
  if (!/[^\s\d]\.$/.test(before)) return constant(jsonOf(piece));
  const isCall = /@\w+\.$/.test(before) || /^\w*\s*\(/.test(after);
  return isName(piece.value) && !isCall ? piece.value : refuseValue(piece, 'is no name of a field');
}

/** Not a literal, which would count as the author's text wherever the code goes on to put it. */
function constant(json: string): string {
  return /^(\d{1,9}(\.\d{1,6})?|true|false|null)$/.test(json)
    ? json
    : `@json.load('${json.replaceAll("'", "''")}')`;
}

/** A Java regular expression in which each value matches itself. One that is a value as a whole is a pattern. */
export function writePattern(pieces: readonly Piece[]): string {
  return writeValues(pieces, ({ value }, before) => {
    if (pieces.length === 1) return value;
    const text = value.replace(/[^\p{L}\d]/gu, (sign) => `\\x{${sign.codePointAt(0)?.toString(16) ?? ''}}`);
    return before.lastIndexOf('\\Q') > before.lastIndexOf('\\E') ? `\\E${text}\\Q` : text;
  });
}
