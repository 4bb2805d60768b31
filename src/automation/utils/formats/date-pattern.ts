import type { Token } from '../../../core/dates/pattern.js';

const PARTS = /'((?:[^']|'')*)'|([a-z])\2*|[^a-z]/gi;
/** The letters that mean the same to Java and to date-fns. */
const SHARED_LETTERS = 'GyYMLwDdEaHkKhmsSXxQq';

/** Reads a Java date pattern. The zone's id and name, which date-fns does not write, come as text. */
export function javaTokens(pattern: string, zone: (letters: string) => string): Token[] {
  return [...pattern.matchAll(PARTS)].map(([part, quoted, letter]): Token => {
    if (quoted !== undefined) return { text: quoted.replaceAll("''", "'") || "'" };
    if (letter === undefined) return { text: part };
    if (letter === 'z' || letter === 'V') return { text: zone(part) };
    if (letter === 'Z') return { field: part.length === 5 ? 'XXX' : 'xx' };
    if (letter === 'u') return { field: 'y'.repeat(part.length) };
    if (SHARED_LETTERS.includes(letter)) return { field: part };
    throw new SyntaxError(
      `the letter ${letter} is not supported in a date pattern; put text in single quotes`,
    );
  });
}
