import type { Json } from '../json.js';
import { mapValues } from './map-values.js';

type Value = Json | undefined;

const LONG = 10_000;
const STAND_IN = '\0omitted:';

/** The texts, such as inline files, that may be too much for the browser's storage. The longest comes first. */
export function longTextsIn(value: Value): string[] {
  const found = new Set<string>();
  mapValues(value, (leaf) => {
    if (typeof leaf === 'string' && leaf.length >= LONG) found.add(leaf);
    return leaf;
  });
  return [...found].sort((a, b) => b.length - a.length);
}

/** Puts a checksum in the place of these texts, or of all long ones, so that versions can still be compared. */
export function withStandIns(value: Value, texts: readonly string[] = longTextsIn(value)): Value {
  const standIns = new Map<Json, string>(texts.map((text) => [text, standInFor(text)]));
  return texts.length ? mapValues(value, (leaf) => standIns.get(leaf) ?? leaf) : value;
}

/** Undoes that, as far as `sources` hold the texts. */
export function withLongTexts(value: Value, ...sources: Value[]): Value {
  const texts = new Map<Json, string>(sources.flatMap(longTextsIn).map((text) => [standInFor(text), text]));
  return mapValues(value, (leaf) => texts.get(leaf) ?? leaf);
}

export function isStandIn(value: Value): boolean {
  return typeof value === 'string' && value.startsWith(STAND_IN);
}

/** Its length and its FNV-1a hash. */
function standInFor(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${STAND_IN}${text.length}:${hash >>> 0}`;
}
