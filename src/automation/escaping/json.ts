import { isJsonText } from '../../core/documents/parse-json.js';
import { writeJson } from '../../core/exact-number.js';
import { member, textOf, type Json } from '../../core/json.js';
import {
  composed,
  isOutside,
  own,
  piecesOf,
  setOrigin,
  textOfPiece,
  type Piece,
  type Traced,
} from '../pipeline/origin.js';
import { detectJson, isMap } from '../pipeline/values.js';
import { HOLE } from './writer.js';

export const JSON_TEXT = /^\s*(\[\s*)*[{[]\s*"/;

/** Between quotes, a value cannot end its string. Elsewhere it is one JSON value, which a text may spell. */
export function writeJsonText(pieces: readonly Piece[]): Piece[] {
  return mapWithQuotes(pieces, (piece, isQuoted) => {
    if (typeof piece === 'string' || piece.escapedFor === 'json') return piece;
    const { data = piece.value, isOwn } = piece;
    const isJson = typeof data === 'string' && (isOwn === true || isJsonText(data));
    const value = isQuoted ? writeJson(textOf(data as Json)).slice(1, -1) : isJson ? data : writeJson(data);
    return { value, isOwn, escapedFor: 'json' };
  });
}

/** Like `detectJson`, and each text in the result keeps its origin. */
export function detectTraced(traced: Traced): Traced {
  const value = detectJson(traced.value);
  if (value === traced.value) return traced;
  if (!traced.origin) return { value };
  if (traced.origin.isOwn) return own(value);
  const values: Piece[] = [];
  const outline = mapWithQuotes(piecesOf(traced), (piece, isQuoted) => {
    if (!isOutside(piece)) return textOfPiece(piece);
    if (!isQuoted) return 'null';
    return `\\u0000${values.push({ value: textOf(member(detectJson(`["${piece.value}"]`), '0')) }) - 1}\\u0000`;
  });
  markLike(value, detectJson(outline.join('')), values);
  return { value };
}

/** `outline` is the same data, with the number of each value in its place. */
function markLike(data: unknown, outline: unknown, values: readonly Piece[]): void {
  if (!isMap(data) && !Array.isArray(data)) return;
  for (const [key, child] of Object.entries(data)) {
    const shape = member(outline, key);
    if (typeof shape !== 'string') markLike(child, shape, values);
    else if (!shape.includes(HOLE)) setOrigin(data, key, own(shape).origin);
    else {
      const pieces = shape
        .split(HOLE)
        .map((text, index) => (index % 2 ? (values[Number(text)] ?? '') : text));
      setOrigin(data, key, composed(pieces.filter(Boolean)).origin);
    }
  }
}

function mapWithQuotes<Result>(
  pieces: readonly Piece[],
  write: (piece: Piece, isQuoted: boolean) => Result,
): Result[] {
  let isQuoted = false;
  return pieces.map((piece) => {
    const result = write(piece, isQuoted);
    if (typeof piece === 'string' || (piece.isOwn && !isQuoted))
      for (const [mark] of textOfPiece(piece).matchAll(/\\.|"/gs)) if (mark === '"') isQuoted = !isQuoted;
    return result;
  });
}
