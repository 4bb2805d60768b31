import type { Piece, Placed } from '../pipeline/origin.js';
import {
  cutPieces,
  encodeComponent,
  isUnescaped,
  joined,
  outlineOf,
  refuseValue,
  wholeValue,
  writeValues,
} from './writer.js';

const LIST_ITEM = /(?:"[^"]*"|[^,;])+/g;
/** `Lee, Ann <ann@example.org>` is one mailbox. */
const NAMED_MAILBOX = /^[^<>@:]*<[^<>,;]*>$/;

/** The addresses between the sender's own commas. A text with a line break elsewhere is one, and a wrong one. */
export function splitAddresses(pieces: readonly Piece[]): (readonly Piece[])[] {
  if (
    /(?!\0)\p{Cc}/u.test(
      outlineOf(pieces)
        .replace(/[,;]\s+/g, ',')
        .trim(),
    )
  )
    return [pieces];
  return cutPieces(pieces, (outline) => outline.match(LIST_ITEM) ?? []).filter((item) => joined(item).trim());
}

/** A value is one mailbox or one user, or else the name after a `$uri:` scheme that the sender wrote. */
export function writeAddress(pieces: readonly Piece[]): string {
  const text = joined(pieces).trim();
  if (!pieces.some(isUnescaped)) return text;
  if (/^\s*\$?uri:[\w-]+:/.test(outlineOf(pieces, isUnescaped))) {
    const write = (piece: Placed): string =>
      encodeComponent(piece.value.trim() || refuseValue(piece, 'names nobody'));
    return writeValues(pieces, write, isUnescaped).trim();
  }
  const value = wholeValue(pieces) ?? text;
  if (/^\$?uri:(?!user:|email:)/.test(text)) refuseValue(value, 'is not the address of one person');
  if (!NAMED_MAILBOX.test(text) && (text.match(LIST_ITEM) ?? []).length > 1)
    refuseValue(value, 'would name several recipients');
  return text;
}

/** For a command that will take the whole text for the sender's, and split it again. */
export function writeAddresses(pieces: readonly Piece[]): string {
  const addresses = splitAddresses(pieces).map((item) => {
    const address = writeAddress(item);
    return item.some(isUnescaped) && /[,;"]/.test(address)
      ? `$uri:email:${encodeComponent(address)}`
      : address;
  });
  return addresses.join(', ');
}
