import type { Call } from '../commands/command.js';
import { closingBrace } from '../pipeline/scan.js';
import { isMap, put } from '../pipeline/values.js';
import { wordsOf } from './text.js';

const REFERENCE = /^\$?uri:(?=[\w-]+(:[^\r\n]*)?$)/;
const IN_TEMPLATE_FOLDER = /^\$uri:template:(global\/app\/[^/]+\/template\/|(?!global\/))[\w-][\w./-]*$/;

/** The sender's own words, or a value that a pipeline has put among them. */
export type Piece = string | { value: string };

/** Text that the sender wrote. Only this may name a template or be one; a plain string is data. */
export class Written {
  constructor(readonly pieces: readonly Piece[]) {}

  get text(): string {
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : piece.value)).join('');
  }

  /** The `$uri:` that it is, if it is one. */
  get uri(): string | undefined {
    const [first] = this.pieces;
    return this.pieces.length === 1 && typeof first === 'string' ? asUri(first) : undefined;
  }
}

/** What an earlier step has rendered. It may be HTML, but is neither a template nor the name of one. */
export class Rendered {
  constructor(readonly text: string) {}
}

export function asUri(text: string): string | undefined {
  return REFERENCE.test(text.trim()) ? text.trim().replace(REFERENCE, '$$uri:') : undefined;
}

export function plainText(value: unknown): string {
  return value instanceof Written || value instanceof Rendered ? value.text : wordsOf(value);
}

/** A parameter with its expressions filled in, and with what the sender wrote marked as such. */
export function markWritten(given: unknown, fill: Call['fill']): Promise<unknown> {
  return mapTexts(given, async (text) => {
    if (!fill) return new Written([text]);
    if (/^\s*\$?uri:/.test(text)) return new Written([wordsOf(await fill(text))]);
    const parts = splitAtExpressions(text);
    const pieces: Piece[] = [];
    for (const part of parts) {
      const value = await fill(part);
      if (value !== part && parts.length === 1) return value;
      pieces.push(value === part ? part : { value: wordsOf(value) });
    }
    return new Written(pieces);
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

/** A message that was put together earlier may hold anyone's text, so it can name an app's templates and no more. */
export function markComputed(given: unknown): Promise<unknown> {
  return mapTexts(given, (text) => (IN_TEMPLATE_FOLDER.test(text) ? new Written([text]) : text));
}

async function mapTexts(given: unknown, change: (text: string) => unknown): Promise<unknown> {
  if (typeof given === 'string') return change(given);
  if (Array.isArray(given)) {
    const list = [];
    for (const item of given) list.push(await mapTexts(item, change));
    return list;
  }
  if (!isMap(given)) return given;
  const map = {};
  for (const [key, value] of Object.entries(given)) put(map, key, await mapTexts(value, change));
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
