import { detectTraced } from '../escaping/json.js';
import { cutPieces, joined, outlineOf, refuseValue, wholeValue } from '../escaping/writer.js';
import {
  composed,
  isOutside,
  own,
  piecesOf,
  setTraced,
  tracedAt,
  type Piece,
  type Traced,
} from '../pipeline/origin.js';
import { splitOutside } from '../pipeline/scan.js';
import { isMap } from '../pipeline/values.js';
import { wrongParameter } from './arguments.js';
import type { Parameters } from './command.js';

const PAIR = /^\s*([\w.\0-]+)\s*[:=](?!\/\/)(.*)$/s;

/** A map, a list of maps or of `name: value`, or the text `a: 1, b: 2`. A value in the text starts no other pair. */
export function pairs(parameters: Parameters, name: string): [string, Traced][] {
  const given = detectTraced(tracedAt(parameters, name));
  const { value } = given;
  const refuse = (): never => {
    throw wrongParameter(name, 'must be a map, or text such as "a: 1, b: 2"');
  };
  if (typeof value === 'string') return pairsInText(given, split, refuse);
  return [value ?? []].flat().flatMap((part, index): [string, Traced][] => {
    if (isMap(part)) return Object.keys(part).map((key) => [key, tracedAt(part, key)]);
    return typeof part === 'string'
      ? pairsInText(tracedAt(value, index), (outline) => [outline], refuse)
      : refuse();
  });
}

export function pairsAsMap(parameters: Parameters, name: string): Record<string, unknown> {
  const map = {};
  for (const [key, value] of pairs(parameters, name)) setTraced(map, key, value);
  return map;
}

function split(outline: string): string[] {
  return splitOutside(outline, (character) => character === ',' || character === '\n');
}

function pairsInText(
  text: Traced,
  cut: (outline: string) => string[],
  refuse: () => never,
): [string, Traced][] {
  const pieces = piecesOf(text);
  // A text that comes from outside as a whole is read as it stands, and its values stay outside ones.
  const whole = wholeValue(pieces);
  const found: [string, Piece[]][] = [];
  for (const part of cutPieces(whole ? [whole.value] : pieces, cut)) {
    const pair = pairIn(part);
    if (pair) found.push(pair);
    else (found.at(-1) ?? refuse())[1].push(', ', ...part);
  }
  return found.map(([key, value]) => [key, whole ? { value: joined(value) } : asOneValue(value)]);
}

function asOneValue(pieces: readonly Piece[]): Traced {
  if (!pieces.some(isOutside)) return own(joined(pieces));
  return wholeValue(pieces) ? { value: joined(pieces) } : composed(pieces);
}

function pairIn(pieces: readonly Piece[]): [string, Piece[]] | undefined {
  const [, key, value = ''] = PAIR.exec(outlineOf(pieces)) ?? [];
  if (!key) return undefined;
  const [keyPieces = [], valuePieces = []] = cutPieces(pieces, () => [key, value.trim()]);
  const wrong = keyPieces.find((piece) => isOutside(piece) && !/^[\w.-]+$/.test(piece.value));
  if (wrong) refuseValue(wrong, 'is no name');
  return [joined(keyPieces), valuePieces];
}
