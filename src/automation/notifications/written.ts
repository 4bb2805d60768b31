import type { Call } from '../commands/command.js';
import { isAddress } from '../escaping/by-look.js';
import { hasMarkup } from '../escaping/html.js';
import { writeUri } from '../escaping/uri.js';
import { isUnescaped, joined, outlineOf, wholeValue } from '../escaping/writer.js';
import {
  isRaw,
  isTraced,
  own,
  piecesOf,
  piecesOfPart,
  tracedAt,
  type Piece,
  type Traced,
} from '../pipeline/origin.js';
import { closingBrace } from '../pipeline/scan.js';
import { copyValue, isMap, put } from '../pipeline/values.js';
import { wordsOf } from './text.js';

const REFERENCE = /^\$?uri:(?=[\w-]+(:[^\r\n]*)?$)/;
const IN_TEMPLATE_FOLDER = /^\$uri:template:(global\/app\/[^/]+\/template\/|(?!global\/))[\w-][\w./-]*$/;

export type { Piece };

/** Text that the sender wrote. Only this may name a template or be one; a plain string is data. */
export class Written {
  constructor(readonly pieces: readonly Piece[]) {}

  get text(): string {
    return joined(this.pieces);
  }

  /** The `$uri:` that it is, if it is one. */
  get uri(): string | undefined {
    const isUri = asUri(outlineOf(this.pieces, isUnescaped)) && !isAddress(this.text);
    return isUri ? asUri(writeUri(this.pieces)) : undefined;
  }
}

/** What an earlier step has rendered. It may be HTML, but is neither a template nor the name of one. */
export class Rendered {
  constructor(readonly pieces: readonly Piece[]) {}

  get text(): string {
    return joined(this.pieces);
  }
}

export function asUri(text: string): string | undefined {
  return REFERENCE.test(text.trim()) ? text.trim().replace(REFERENCE, '$$uri:') : undefined;
}

export function plainText(value: unknown): string {
  return value instanceof Written || value instanceof Rendered ? value.text : wordsOf(value);
}

/** A parameter with its expressions filled in, and with what the sender wrote marked as such. */
export async function markWritten(given: unknown, trace: Call['trace']): Promise<unknown> {
  return mapTexts(trace ? await trace(given) : own(copyValue(given)), asWritten);
}

/** Like `markWritten`. An expression that calls the command has filled in the parameter already. */
export function markParameter(name: string, { parameters, trace }: Call): Promise<unknown> {
  if (!isTraced(parameters)) return markWritten(parameters[name], trace);
  return Promise.resolve(mapTexts(tracedAt(parameters, name), asWritten));
}

/** The body as a message's content. */
export function markRendered(traced: Traced): Rendered {
  const pieces = piecesIn(traced);
  const whole = wholeValue(pieces);
  return new Rendered(whole && !whole.rendered ? [joined(pieces)] : pieces);
}

function asWritten(traced: Traced): unknown {
  return traced.origin ? new Written(piecesIn(traced)) : traced.value;
}

/** Words of the sender's that an expression has put in are markup only if they look like it. */
function piecesIn(traced: Traced): Piece[] {
  const { origin } = traced;
  if (!origin) return piecesOf(traced);
  if (origin.isOwn && origin.parts.length === 1) return [origin.text];
  return origin.parts.flatMap((part) => {
    const pieces = piecesOfPart(part);
    if (typeof part === 'string' || isRaw(part) || hasMarkup(outlineOf(pieces))) return pieces;
    return pieces.map((piece) => (typeof piece === 'string' ? { value: piece, isOwn: true } : piece));
  });
}

/** A template that has a model keeps its `${}`, so that only `#{}` is the pipeline's. */
export async function markTemplate(text: string, fill: Call['fill']): Promise<Written> {
  const pieces: Piece[] = [];
  for (const part of splitAtExpressions(text)) {
    const value = fill && part.startsWith('#{') ? await fill(part) : part;
    pieces.push(value === part ? part : { value: wordsOf(value) });
  }
  return new Written(pieces);
}

/** In a message that was put together earlier, a text from outside can name an app's templates and no more. */
export function markComputed(given: unknown): unknown {
  return mapTexts({ value: given }, (traced) => {
    const text = String(traced.value);
    return IN_TEMPLATE_FOLDER.test(text) ? new Written([text]) : asWritten(traced);
  });
}

function mapTexts(traced: Traced, change: (text: Traced) => unknown): unknown {
  const { value } = traced;
  if (typeof value === 'string') return change(traced);
  if (Array.isArray(value)) return value.map((_, index) => mapTexts(tracedAt(value, index), change));
  if (!isMap(value)) return value;
  const map = {};
  for (const key of Object.keys(value)) put(map, key, mapTexts(tracedAt(value, key), change));
  return map;
}

function splitAtExpressions(text: string): string[] {
  const opening = /(?<!\\)[$#]\{/g;
  const parts: string[] = [];
  let done = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const end = closingBrace(text, found.index) + 1 || text.length;
    parts.push(text.slice(done, found.index), text.slice(found.index, end));
    done = opening.lastIndex = end;
  }
  return [...parts, text.slice(done)].filter(Boolean);
}
