import { textOf, type Json } from '../../core/json.js';
import {
  composed,
  isOutside,
  own,
  piecesOf,
  setOrigin,
  textOfPiece,
  tracedAt,
  tracedIn,
  type Part,
  type Traced,
} from './origin.js';
import { copyValue } from './values.js';

/** The app's settings and the host's secrets, which are as much the author's as the pipeline is. */
const SETTING = /^\s*(\$?uri:secret:|(\$?uri:property:)?(\/pipeforce\/[^/]+\/)?global\/app\/[^/]+\/config\/)/;
const READS = /^@(property\.(value|lazy)|resolve\.|uri\.|convert\.lazy)/;
const PICKS = /^(get|getFirst|getLast|getOrDefault|@list\.(first|last)|@data\.get)$/;
/** Their results depend on nothing that a visitor can choose, but for their arguments. */
const COMPUTES = /^(\w+$|@(text|date)\.|@convert\.(to|from))/;

/** The parts of a call's result, from its receiver and arguments. They count only if they make that very text. */
const COMPOSERS = new Map<string, (inputs: readonly Traced[]) => Part[]>([
  ['concat', (inputs) => between(inputs, '')],
  ['@text.append', (inputs) => between(inputs, '')],
  ['@text.concat', ([separator, ...inputs]) => between(inputs.flatMap(itemsOf), partOf(separator))],
  ['@text.commajoin', (inputs) => between(inputs.flatMap(itemsOf), ',')],
  ['@text.format', formatted],
  ['replace', replaced],
  ['@text.replaceAll', replaced],
  ['toString', ([text]) => [partOf(text)]],
  ...['trim', 'strip', '@text.trim'].map((name) => [name, trimmed] as const),
  ...['toLowerCase', '@text.lowerCase'].map((name) => [name, changed((text) => text.toLowerCase())] as const),
  ...['toUpperCase', '@text.upperCase'].map((name) => [name, changed((text) => text.toUpperCase())] as const),
]);

export function isSetting(reference: unknown): boolean {
  return typeof reference === 'string' && SETTING.test(reference);
}

/** The origin of what a util or method has given. `inputs` start with the receiver, if there is one. */
export function traceCall(callee: string, inputs: readonly Traced[], value: unknown): Traced {
  const [first, second, third] = inputs;
  if (callee === '@text.raw') return typeof value === 'string' ? composed([value]) : own(copyValue(value));
  if (callee === '@instance.url' || (READS.test(callee) && isSetting(first?.value))) return own(value);
  if (PICKS.test(callee)) return tracedIn(first?.value, value);
  if (/^(@list\.)?add$/.test(callee) && Array.isArray(first?.value))
    setOrigin(first.value, first.value.length - 1, second?.origin);
  if (/^(@data\.)?put$/.test(callee) && typeof second?.value === 'string' && isHolder(first?.value))
    setOrigin(first.value, second.value, third?.origin);
  // Of a date, only the pattern shows.
  const shown = callee.startsWith('@date.') ? inputs.slice(-1) : inputs;
  if (COMPUTES.test(callee) && shown.some(({ origin }) => origin) && shown.every(isHarmless))
    return own(value);
  const parts = typeof value === 'string' ? COMPOSERS.get(callee)?.(inputs) : undefined;
  const result = parts && composed(parts);
  return result && result.value === value ? result : { value };
}

function isHolder(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isHarmless({ value, origin }: Traced): boolean {
  return origin?.isOwn ?? (typeof value === 'number' || typeof value === 'boolean');
}

function partOf(traced: Traced | undefined): Part {
  if (traced?.origin?.isOwn) return traced.origin.text;
  return traced?.origin ?? { value: textOf(traced?.value as Json) };
}

function itemsOf(traced: Traced): Traced[] {
  const { value } = traced;
  return Array.isArray(value) ? value.map((_, index) => tracedAt(value, index)) : [traced];
}

function between(inputs: readonly Traced[], separator: Part): Part[] {
  const parts = inputs.filter(({ value }) => value !== null).map(partOf);
  return parts.flatMap((part, index) => (index ? [separator, part] : [part]));
}

function formatted([pattern, ...values]: readonly Traced[]): Part[] {
  if (!pattern?.origin?.isOwn) return [];
  const words = pattern.origin.text.split(/%[sd]/);
  return words.flatMap((text, index) => (index ? [partOf(values[index - 1]), text] : [text]));
}

function replaced([text, needle, other]: readonly Traced[]): Part[] {
  if (!text?.origin || typeof needle?.value !== 'string') return [];
  const [sought, put] = [needle.value, textOf(other?.value as Json)];
  return piecesOf(text).flatMap((piece): Part[] => {
    if (isOutside(piece)) return [{ value: piece.value.split(sought).join(put) }];
    return textOfPiece(piece)
      .split(sought)
      .flatMap((words, index) => (index ? [partOf(other), words] : [words]));
  });
}

function changed(
  change: (text: string, index: number, last: number) => string,
): (inputs: readonly Traced[]) => Part[] {
  return ([text]) =>
    (text?.origin ? piecesOf(text) : []).map((piece, index, { length }) => {
      const value = change(textOfPiece(piece), index, length - 1);
      if (typeof piece === 'string') return value;
      const html = piece.rendered?.html;
      const rendered = html ? { html: change(html, index, length - 1) } : piece.rendered;
      return { ...piece, value, data: value, rendered };
    });
}

function trimmed(inputs: readonly Traced[]): Part[] {
  return changed((text, index, last) => {
    const started = index === 0 ? text.trimStart() : text;
    return index === last ? started.trimEnd() : started;
  })(inputs);
}
