import { OmniError } from '../../core/errors.js';
import { isOutside, textOfPiece, type Piece, type Placed } from '../pipeline/origin.js';

/** Makes the text for one kind of place, such as a URL, so that no value in it changes its structure. */
export type Writer = (pieces: readonly Piece[]) => string;

/** Stands for a value in an outline. */
export const HOLE = '\0';

type IsValue = (piece: Piece) => piece is Placed;

/** An outside value that nothing has escaped for a URL or URI yet. */
export function isUnescaped(piece: Piece): piece is Placed & { isOwn?: false } {
  return isOutside(piece) && piece.escapedFor !== 'uri';
}

export function joined(pieces: readonly Piece[]): string {
  return pieces.map(textOfPiece).join('');
}

/** The author's text, with a `HOLE` for each value. */
export function outlineOf(pieces: readonly Piece[], isValue: IsValue = isOutside): string {
  return pieces
    .map((piece) => (isValue(piece) ? HOLE : textOfPiece(piece).replaceAll(HOLE, '\ufffd')))
    .join('');
}

/** Writes each value, given the outline before and after it. */
export function writeValues(
  pieces: readonly Piece[],
  write: (value: Placed, before: string, after: string) => string,
  isValue: IsValue = isOutside,
): string {
  const outline = outlineOf(pieces, isValue);
  let at = -1;
  const texts = pieces.map((piece) => {
    if (!isValue(piece)) return textOfPiece(piece);
    at = outline.indexOf(HOLE, at + 1);
    return write(piece, outline.slice(0, at), outline.slice(at + 1));
  });
  return texts.join('');
}

/** The pieces of the parts that `cut` makes of the outline. The parts are in order, and keep every `HOLE`. */
export function cutPieces(
  pieces: readonly Piece[],
  cut: (outline: string) => readonly string[],
  isValue: IsValue = isOutside,
): Piece[][] {
  const values = pieces.filter(isValue).values();
  return cut(outlineOf(pieces, isValue)).map((part) =>
    part
      .split(HOLE)
      .flatMap((text, index) => (index ? [values.next().value ?? '', text] : [text]))
      .filter((piece) => piece !== ''),
  );
}

/** Cuts an outline in two, before the first match. */
export function cutBefore(pattern: RegExp): (outline: string) => string[] {
  return (outline) => {
    const at = outline.search(pattern);
    return at < 0 ? [outline, ''] : [outline.slice(0, at), outline.slice(at)];
  };
}

/** The value that is all of the text, if there is one. */
export function wholeValue(pieces: readonly Piece[]): Placed | undefined {
  return outlineOf(pieces).trim() === HOLE ? pieces.find(isOutside) : undefined;
}

export function encodeComponent(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/** `cause` goes on from "The value …". */
export function refuseValue(piece: Piece, cause: string): never {
  const { value, source } = typeof piece === 'string' ? { value: piece, source: undefined } : piece;
  // `@text.raw` is no advice for an empty value: it would do the very harm that is refused.
  if (!value.trim()) {
    const advice = 'Give it a default with ?:, or skip the step with "if".';
    const named = source ? `The value of ${source}` : 'The value';
    throw new OmniError('pipeline', `${named} is empty or missing, and ${cause}. ${advice}`);
  }
  const shown = JSON.stringify(value.length > 100 ? `${value.slice(0, 100)}…` : value);
  const advice = source ? rawSpelling(source) : '${@text.raw(…)} around its expression';
  const named = source ? `${shown} of ${source}` : shown;
  throw new OmniError('pipeline', `The value ${named} ${cause}. If that is meant, write ${advice}.`);
}

/** `${a}` as `${@text.raw(a)}`. */
export function rawSpelling(source: string): string {
  return source.replace(/\{\s*(.*?)\s*\}$/s, '{@text.raw($1)}');
}

/** Refuses a value that leaves a segment empty, `.` or `..`. No value may hold a `/` that `outline` lacks. */
export function checkSegments(outline: string, text: string, values: readonly Placed[]): void {
  const written = text.split('/');
  let passed = 0;
  for (const [index, segment] of outline.split('/').entries()) {
    const name = written[index] ?? '';
    if (segment.includes(HOLE) && /^\s*(\.|%2e){0,2}\s*$/i.test(name))
      refuseValue({ ...values[passed], value: name }, `would make "${text.slice(0, 200)}" name a folder`);
    passed += segment.split(HOLE).length - 1;
  }
}
