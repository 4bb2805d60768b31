import { OmniError } from '../../core/errors.js';
import {
  isOutside,
  piecesOfPart,
  textOfPiece,
  tracedAt,
  type Piece,
  type Placed,
} from '../pipeline/origin.js';
import { escapeHtml } from '../template/markup.js';
import { FORMATTING, type Printed, type PrintedValue } from '../template/output.js';
import { writeLink } from './link.js';
import { cutPieces, HOLE, outlineOf } from './writer.js';

const TAG = /(<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>)/i;
const ATTRIBUTE = /(?<=[\s"'])([^\s"'=<>]+\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)/;
const URL_ATTRIBUTE = /^(href|src|action|formaction|background|poster|cite|xlink:href)\s*=/i;

/** Whether a text has any tag or entity, as a row of a table or the end of a list has. */
export function hasMarkup(text: string): boolean {
  return /<\/?[a-z][a-z\d]*(\s[^<>]*)?\/?>|&(#\d+|[a-z]+);/i.test(text);
}

/** HTML in which no value is an element, an attribute or the structure of a link. */
export function writeHtml(given: readonly Piece[]): string {
  const pieces = given.map((piece) => {
    if (typeof piece === 'string' || !piece.isOwn) return piece;
    return hasMarkup(piece.value) ? piece.value : escapeHtml(piece.value);
  });
  const outline = outlineOf(pieces);
  if (!outline.includes(HOLE) || !outline.includes('=')) return writeText(pieces);
  return cutPieces(pieces, (text) => text.split(TAG))
    .map((part, index) => (index % 2 && part.some(isOutside) ? writeTag(part) : writeText(part)))
    .reduce((html, next) => html + next, '');
}

/** What a message's template has printed. As in FreeMarker, all that it reads is text, whoever wrote it. */
export function writeMessageOutput(output: readonly Printed[]): string {
  const asText = (piece: Piece): Piece =>
    isOutside(piece) ? { ...piece, rendered: undefined } : escapeHtml(textOfPiece(piece));
  return writeOutput(output, (pieces) => pieces.map(asText));
}

/** What `transform.ftl` has printed. HTML that the pipeline has put together stays HTML. */
export function writeStepOutput(output: readonly Printed[]): string {
  const asText = (piece: Piece): Piece => (isOutside(piece) ? piece : escapeHtml(textOfPiece(piece)));
  const asHtml = (piece: Piece): Piece => (isOutside(piece) ? piece : textOfPiece(piece));
  return writeOutput(output.flatMap(withLiteralMarkup), (pieces) =>
    pieces.map(hasMarkup(outlineOf(pieces)) ? asHtml : asText),
  );
}

/** In `${notes?replace('\n', '<br>')}` the `<br>` is the author's, and the rest is the value's. */
function withLiteralMarkup(printed: Printed): Printed[] {
  if (typeof printed === 'string' || !printed.literalMarkup?.size || printed.isEncoded) return [printed];
  const { text, literalMarkup } = printed;
  const parts: Printed[] = [];
  for (const part of text.split(FORMATTING).filter(Boolean)) {
    const last = parts.at(-1);
    if (literalMarkup.has(part)) parts.push(part);
    else if (typeof last === 'object') last.text += part;
    else parts.push({ text: part });
  }
  return parts.length ? parts : [printed];
}

/** The HTML that a value stands for among elements. */
export function htmlOf({ value, rendered }: Placed): string {
  if (rendered?.fault)
    throw new OmniError('template', `The values in this HTML cannot be escaped. ${rendered.fault}`);
  return rendered?.html ?? escapeHtml(value);
}

function writeOutput(output: readonly Printed[], change: (pieces: Piece[]) => Piece[]): string {
  return writeHtml(output.flatMap((one) => (typeof one === 'string' ? one : piecesOfValue(one, change))));
}

function piecesOfValue(
  { text: value, isHtml, isEncoded, from }: PrintedValue,
  change: (pieces: Piece[]) => Piece[],
): Piece[] {
  if (isHtml) return [{ value, rendered: { html: value } }];
  const origin = from && tracedAt(...from, value).origin;
  return origin ? change(piecesOfPart(origin)) : [{ value, escapedFor: isEncoded ? 'uri' : undefined }];
}

function writeText(pieces: readonly Piece[], write = htmlOf): string {
  return pieces.reduce<string>(
    (html, piece) => html + (typeof piece === 'string' ? piece : write(piece)),
    '',
  );
}

function writeTag(pieces: readonly Piece[]): string {
  const parts = cutPieces(pieces, (outline) => outline.split(ATTRIBUTE));
  const texts = parts.map((part, index) =>
    index % 3 === 2 && part.some(isOutside)
      ? writeAttribute(outlineOf(parts[index - 1] ?? []), part)
      : writeText(part, inTag),
  );
  return texts.join('');
}

/** It gets quotes if it has none, or a space in a value would start another attribute. */
function writeAttribute(name: string, pieces: readonly Piece[]): string {
  const quote = /^["']/.exec(outlineOf(pieces))?.[0];
  const [inner = []] = cutPieces(pieces, (text) => [
    quote ? text.slice(1, -1) : text.replaceAll('"', '&quot;'),
  ]);
  const text = URL_ATTRIBUTE.test(name) ? writeLink(inner) : writeText(inner, inTag);
  return (quote ?? '"') + text + (quote ?? '"');
}

function inTag({ value }: Placed): string {
  return escapeHtml(value);
}
