import { isOutside, textOfPiece, type Piece } from '../pipeline/origin.js';
import { escapeHtml } from '../template/markup.js';
import { encodeComponent, HOLE, isUnescaped, outlineOf } from './writer.js';

const SAFE_SCHEME = /^((https?|mailto|tel|sms|cid):|data:image\/(png|jpeg|gif|webp)[;,])/i;
/** Such URLs have no segments, and mail programs read their `@`, `+` and base64 as they stand. */
const IN_OPAQUE_PART = /^\s*(mailto|tel|sms|cid|data):[^?#]*$/i;
const AT_START = /^\s*((https?:)?\/\/)?$/i;
const AFTER_BASE = /^\s*(\0|(https?:)?\/\/[^/?#]*[^/?#:.@])$/i;
const DOT_SEGMENT = /^(\.|%2e){1,2}$/i;

/** One bad link must not keep a message from its reader, so it leads nowhere instead. */
const NOWHERE = 'about:invalid';

/** The text of an attribute such as `href`. The author's words are HTML already. */
export function writeLink(pieces: readonly Piece[]): string {
  const outline = outlineOf(pieces);
  let at = -1;
  const texts = pieces.map((piece) => {
    if (!isOutside(piece)) return textOfPiece(piece);
    at = outline.indexOf(HOLE, at + 1);
    const { value } = piece;
    return escapeHtml(
      isUnescaped(piece) ? encoded(value, outline.slice(0, at), outline.slice(at + 1)) : value,
    );
  });
  const link = texts.join('');
  return choosesUnsafeScheme(outline, link) || climbs(pieces, texts) ? NOWHERE : link;
}

function encoded(value: string, before: string, after: string): string {
  if (!before.trim()) return value;
  const startsPath = AFTER_BASE.test(before) && /^[/?#]/.test(value);
  if ((AT_START.test(before) || startsPath) && /^([/?#&\0]|\s*$)/.test(after)) return value;
  const text = encodeComponent(value);
  return IN_OPAQUE_PART.test(before) ? text.replace(/%(40|2B|2F|3D)/g, decodeURIComponent) : text;
}

function choosesUnsafeScheme(outline: string, link: string): boolean {
  // A browser skips spaces and controls before a scheme, and tabs and line breaks within it.
  const bare = link.replace(/^[\s\p{Cc}]+|[\t\r\n]/gu, '');
  return /^[^:/?#]*\0/.test(outline) && /^[a-z][a-z\d+.-]*:/i.test(bare) && !SAFE_SCHEME.test(bare);
}

/** Encoding does not help a value that is `..`. */
function climbs(pieces: readonly Piece[], texts: readonly string[]): boolean {
  const inPath = (text: string): string[] => (text.split(/[?#]/, 1)[0] ?? '').split('/');
  const written = texts.map((text, index) => {
    const piece = pieces[index] ?? '';
    return isOutside(piece) && !text.includes('/') ? HOLE + text : text;
  });
  return inPath(written.join(''))
    .slice(1)
    .some((name) => name.includes(HOLE) && DOT_SEGMENT.test(name.replaceAll(HOLE, '')));
}
