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
/** What follows a value that is only a part of a host's name: `.example.com`. */
const DOMAIN = /^[^/:]*(\.[^/:.\0]+\.[^/:.\0]+|\.localhost)([/:]|$)/;

/** A value is one segment, or one name or value of the query. At the very start it may be a URL. */
export function writeUrl(given: readonly Piece[]): string {
  const pieces = withBase(given);
  const [path = [], query = []] = cutPieces(pieces, cutBefore(/[?#]/), isUnescaped);
  const written = writeValues(
    path,
    ({ value }, before, after) => {
      if (IN_AUTHORITY.test(before) && !keepsHost(value, before, after))
        refuseValue(value, 'would choose the host of the URL');
      return encodeComponent(value);
    },
    isUnescaped,
  );
  checkSegments(outlineOf(path, isUnescaped), written);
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
  const base = textOfPiece(pieces[at] ?? '');
  const cuts = outline[1] === '&' ? /#/ : /[?#]|(^|[/\\])(\.|%2e){2}([/\\]|$)/i;
  if (outline !== HOLE && (!base.trim() || cuts.test(base)))
    refuseValue(base, 'would change the meaning of the rest of the URL');
  return pieces.with(at, base);
}

function keepsHost(value: string, before: string, after: string): boolean {
  if (/^[^/]*@/.test(after)) return true;
  if (/\/\/.+:$/.test(before)) return /^\d+$/.test(value);
  return /^[a-z\d-]+$/i.test(value) && DOMAIN.test(after);
}
