import { isList, isObject, member, setMember, textOf, type Json } from '../../core/json.js';

/** A value that an expression has put into a text. */
export interface Placed {
  readonly value: string;
  /** What it was before it became text. */
  readonly data?: unknown;
  /** It comes from the pipeline's own text, such as its `vars`. */
  readonly isOwn?: boolean;
  readonly escapedFor?: 'uri' | 'json';
  /** The `${…}` that gave it, for errors. */
  readonly source?: string;
  /** A template has made it. */
  readonly rendered?: AsHtml;
}

/** A template's result with its values escaped, or why there is none. A result with no markup needs neither. */
export interface AsHtml {
  readonly html?: string;
  readonly fault?: string;
}

/** Words that the author has spelled out in this very place, or a value among them. */
export type Piece = string | Placed;

/** What a text was put together from. It is a tree, so that adding to a long text copies nothing. */
export interface Composition {
  readonly parts: readonly Part[];
  /** The number of pieces in it. */
  readonly size: number;
  /** No part of it comes from outside. */
  readonly isOwn: boolean;
}

export type Part = Piece | Composition;

export interface Origin extends Composition {
  readonly text: string;
}

/** A value, with its origin if it is a text. A text that has none comes from outside as a whole. */
export interface Traced {
  readonly value: unknown;
  readonly origin?: Origin;
}

const MAX_PIECES = 5_000_000;

/** By the list or map that holds a text, and not by the text: a visitor can type what the author has written. */
const origins = new WeakMap<object, Map<string, Origin>>();
const traced = new WeakSet<object>();

export function textOfPiece(piece: Piece): string {
  return typeof piece === 'string' ? piece : piece.value;
}

export function isOutside(piece: Piece): piece is Placed & { isOwn?: false } {
  return typeof piece !== 'string' && !piece.isOwn;
}

/** The text that these parts make. Give `text` if it is at hand. */
export function composed(given: readonly Part[], text?: string): Traced & { value: string } {
  const value = text ?? given.map(textOfPart).join('');
  let [size, isOwn] = [0, true];
  const parts = given.map((part): Part => {
    size += isComposition(part) ? part.size : 1;
    isOwn &&= typeof part === 'string' || part.isOwn === true;
    // Without its text, or a text that grows in a loop would keep each of its earlier states.
    return isComposition(part) ? { parts: part.parts, size: part.size, isOwn: part.isOwn } : part;
  });
  return size > MAX_PIECES ? { value } : { value, origin: { text: value, parts, size, isOwn } };
}

export function isComposition(part: Part): part is Composition {
  return typeof part !== 'string' && 'parts' in part;
}

/** What `@text.raw` gives. */
export function isRaw(part: Part): boolean {
  return isComposition(part) && part.parts.length === 1 && typeof part.parts[0] === 'string';
}

export function textOfPart(part: Part): string {
  return piecesOfPart(part).map(textOfPiece).join('');
}

export function piecesOfPart(part: Part): Piece[] {
  const pieces: Piece[] = [];
  const waiting = [part];
  for (let next; (next = waiting.pop()) !== undefined;) {
    if (isComposition(next)) for (const inner of next.parts.toReversed()) waiting.push(inner);
    else pieces.push(next);
  }
  return pieces;
}

export function piecesOf({ value, origin }: Traced): Piece[] {
  return origin ? piecesOfPart(origin) : [{ value: textOf(value as Json), data: value }];
}

/** Takes a text, or each text in a list or map, for the author's. */
export function own(value: unknown): Traced {
  if (typeof value === 'string')
    return { value, origin: { text: value, parts: [{ value, isOwn: true }], size: 1, isOwn: true } };
  if (typeof value === 'object') markOwn(value, new Set());
  return { value };
}

export function tracedAt(
  holder: unknown,
  key: string | number,
  value: unknown = (holder as Record<string, unknown>)[key],
): Traced {
  const origin = typeof value === 'string' ? origins.get(holder as object)?.get(String(key)) : undefined;
  return origin && origin.text === value ? { value, origin } : { value };
}

export function setTraced(holder: object, key: string | number, { value, origin }: Traced): void {
  const name = String(key);
  if (name in Object.prototype) setMember(holder, name, value);
  else (holder as Record<string, unknown>)[name] = value;
  setOrigin(holder, name, origin);
}

export function setOrigin(holder: object, key: string | number, origin: Origin | undefined): void {
  const known = origins.get(holder);
  if (!origin) known?.delete(String(key));
  else if (known) known.set(String(key), origin);
  else origins.set(holder, new Map([[String(key), origin]]));
}

/** Gives the texts in `list` their origins in `holder`, from which they were taken by unknown keys. */
export function adoptOrigins<List extends unknown[]>(holder: unknown, list: List): List {
  const current = [...(origins.get(holder as object) ?? [])].filter(
    ([key, { text }]) => member(holder, key) === text,
  );
  const byText = new Map<unknown, Origin>(current.map(([, origin]) => [origin.text, origin]));
  if (byText.size) for (const [index, item] of list.entries()) setOrigin(list, index, byText.get(item));
  return list;
}

export function tracedIn(holder: unknown, value: unknown): Traced {
  return typeof value === 'string' ? tracedAt(adoptOrigins(holder, [value]), 0) : { value };
}

/** Says that each text in a command's parameters has its origin, so that one with none comes from outside. */
export function markTraced(parameters: object): void {
  traced.add(parameters);
}

export function isTraced(parameters: object): boolean {
  return traced.has(parameters);
}

/** Gives `copy` the origins of the texts that it has under the same keys as `original`. */
export function shareOrigins<Copy extends object>(original: unknown, copy: Copy): Copy {
  for (const [key, origin] of origins.get(original as object) ?? []) setOrigin(copy, key, origin);
  return copy;
}

/** For an object whose members stand for those of `holder`. */
export function linkOrigins(holder: object, view: object): void {
  const known = origins.get(holder) ?? new Map<string, Origin>();
  origins.set(holder, known).set(view, known);
}

function markOwn(data: unknown, seen: Set<unknown>): void {
  if ((!isList(data) && !isObject(data)) || ArrayBuffer.isView(data) || seen.has(data)) return;
  seen.add(data);
  for (const [key, child] of Object.entries(data)) {
    if (typeof child === 'string') setOrigin(data, key, own(child).origin);
    else markOwn(child, seen);
  }
}
