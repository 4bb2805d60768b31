import { textOfPiece, type Piece } from '../pipeline/origin.js';
import {
  checkSegments,
  cutBefore,
  cutPieces,
  encodeComponent,
  HOLE,
  isUnescaped,
  joined,
  outlineOf,
  refuseValue,
  writeValues,
} from './writer.js';

const IN_AUTHORITY = /^\s*((\$?uri:)?https?:\/?\/?|\/\/)(?![/])[^/]*$/i;
const AFTER_HOST = /^(?:(?:\$?uri:)?https?:)?\/\/[^/?#\0]*[^/?#\0:.@-]\0([/?#&].*|)$/is;
/** What follows a value that is only a part of a host's name: `.example.com`. */
const DOMAIN = /^[^/:]*(\.[^/:.\0]+\.[^/:.\0]+|\.localhost)([/:]|$)/;

/** A value is one segment, or one name or value of the query. At the very start it may be a URL. */
export function writeUrl(given: readonly Piece[]): string {
  const pieces = withPath(withBase(given));
  const [path = [], query = []] = cutPieces(pieces, cutBefore(/[?#]/), isUnescaped);
  const written = writeValues(
    path,
    (piece, before, after) => {
      const { value } = piece;
      if (IN_AUTHORITY.test(before) && !keepsHost(value, before, after))
        refuseValue(
          piece,
          value.trim() ? 'would choose the host of the URL' : 'would leave out a part of the URL',
        );
      return encodeComponent(value);
    },
    isUnescaped,
  );
  checkSegments(outlineOf(path, isUnescaped), written, path.filter(isUnescaped));
  return written + writeValues(query, ({ value }) => encodeComponent(value), isUnescaped);
}

/** Whether a value from outside names the host, by standing at the start. */
export function hasOutsideHost(pieces: readonly Piece[]): boolean {
  const isAbsolute = /^[\s\p{Cc}]*([a-z][\w+.\t\r\n-]*:|[/\\]\s*[/\\])/iu.test(joined(pieces));
  return isAbsolute && outlineOf(pieces, isUnescaped).trimStart().startsWith(HOLE);
}

function withBase(pieces: readonly Piece[]): readonly Piece[] {
  const outline = outlineOf(pieces, isUnescaped).trim();
  if (!outline.startsWith(HOLE)) return pieces;
  const at = pieces.findIndex(isUnescaped);
  return asStructure(pieces, at, outline.slice(1));
}

/** Straight after the author's host, a value that starts with `/` is the path, such as a reply's link to its next page. */
function withPath(pieces: readonly Piece[]): readonly Piece[] {
  const [, rest] = AFTER_HOST.exec(outlineOf(pieces, isUnescaped).trim()) ?? [];
  const at = pieces.findIndex(isUnescaped);
  return rest !== undefined && /^[/?]/.test(textOfPiece(pieces[at] ?? ''))
    ? asStructure(pieces, at, rest)
    : pieces;
}

/** Takes a value as it stands, unless it would cut off or undo the `rest` of the outline. */
function asStructure(pieces: readonly Piece[], at: number, rest: string): readonly Piece[] {
  const piece = pieces[at] ?? '';
  const text = textOfPiece(piece);
  const cuts = rest.startsWith('&') ? /#/ : /[?#]|(^|[/\\])(\.|%2e){2}([/\\]|$)/i;
  if (rest && (!text.trim() || cuts.test(text)))
    refuseValue(piece, 'would change the meaning of the rest of the URL');
  return pieces.with(at, text);
}

function keepsHost(value: string, before: string, after: string): boolean {
  if (/^[^/]*@/.test(after)) return true;
  if (/\/\/.+:$/.test(before)) return /^\d+$/.test(value);
  return /^[a-z\d-]+$/i.test(value) && DOMAIN.test(after);
}
