import { fold } from '../text/fold.js';

/** Latin letters up to here are matched in place. Folding each cell instead takes several times as long. */
const LAST_LATIN = 0x24f;

/** One word of a search. It ignores case and accents. */
export interface Word {
  /** It has letters, so no plain number or date can hold it. */
  readonly hasLetters: boolean;
  isIn(text: string): boolean;
}

interface Alphabet {
  /** For a folded letter, all the characters that fold to it, ready for a character class. */
  readonly spellings: ReadonlyMap<string, string>;
  /** Matches a character that is not among those. */
  readonly other: string;
}

let alphabet: Alphabet | undefined;

/** A row is found when each of these is in one of its cells. */
export function searchWords(query: string): Word[] {
  return fold(query).split(/\s+/).filter(Boolean).map(toWord);
}

export function isFound(words: readonly Word[], texts: readonly string[]): boolean {
  return words.every((word) => texts.some((text) => word.isIn(text)));
}

function toWord(folded: string): Word {
  const { spellings, other } = (alphabet ??= latinAlphabet());
  const pattern = folded.replace(/[^]/g, (letter) => `[${spellings.get(letter) ?? escaped(letter)}]`);
  const inPlace = new RegExp(pattern);
  const possible = new RegExp(`${pattern}|${other}`);
  return {
    hasLetters: /\p{L}/u.test(folded),
    isIn: (text) => possible.test(text) && (inPlace.test(text) || fold(text).includes(folded)),
  };
}

function latinAlphabet(): Alphabet {
  const spellings = new Map<string, string>();
  for (let code = 0; code <= LAST_LATIN; code++) {
    const character = String.fromCharCode(code);
    const folded = fold(character);
    if (folded.length === 1) spellings.set(folded, (spellings.get(folded) ?? '') + escaped(character));
  }
  return { spellings, other: `[^${[...spellings.values()].join('')}]` };
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
