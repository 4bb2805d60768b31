import { asMeant } from './habits.js';
import { patternReader } from './pattern-reader.js';
import { writePattern, type Pattern, type Token } from './pattern.js';
import { maskReader } from './stored-dates.js';
import type { ClockReading } from './wall-clock.js';

/** A PIPEFORCE `mask`: the spelling in which a value is stored. Its names are English for every viewer. */
export interface Mask extends Pattern {
  /** Takes the mask's exact spelling only. */
  read(stored: string): ClockReading | undefined;
}

/** The tokens of Quasar, which PIPEFORCE draws with. Any other character stands for itself. */
const TOKEN =
  /\[(?:\\\]|[^\]])*\]|DDDo|[DMQwd]o|YYYY|YY|yyyy|yy|GGGG|GG|([DdM])\1{0,3}|S{1,3}|([HhmswZa])\2?|[AQEXx]|./gs;
const SAME_IN_DATE_FNS = /^(M+|Mo|Qo?|H+|h+|m+|s+|S+|y{2,})$/;
const IN_DATE_FNS = new Map(
  Object.entries({
    YYYY: 'yyyy',
    YY: 'yy',
    GGGG: 'RRRR',
    D: 'd',
    DD: 'dd',
    Do: 'do',
    DDD: 'D',
    DDDD: 'DDD',
    DDDo: 'Do',
    dd: 'EEEEEE',
    ddd: 'EEE',
    dddd: 'EEEE',
    E: 'i',
    w: 'I',
    ww: 'II',
    wo: 'Io',
    A: 'a',
    a: 'aaa',
    aa: 'aaaa',
    Z: 'xxx',
    ZZ: 'xx',
    X: 't',
    x: 'T',
  }),
);
/** Weekdays counted from 0, and two-digit week years. */
const NOT_IN_DATE_FNS = /^(do?|GG)$/;
/** So that a mask with no year can hold 29 February. */
const LEAP_YEAR = 2000;

const masks = new Map<string, Mask | undefined>();

maskReader.value = (stored, mask) => maskOf(mask)?.read(stored);

export function fitsMask(text: string, mask: string): boolean {
  return maskOf(mask)?.read(text) !== undefined;
}

/** `undefined` for a mask whose values could not be read back. */
export function maskOf(source: string): Mask | undefined {
  if (!masks.has(source)) masks.set(source, compile(source));
  return masks.get(source);
}

function compile(source: string): Mask | undefined {
  const words = source.match(TOKEN) ?? [];
  // Next to a lower-case year, `dd` was meant as the day of the month.
  const lowerCaseDays = words.some((word) => word.startsWith('yy'));
  const translated = words.map((word) =>
    lowerCaseDays && /^dd?$/.test(word) ? { field: word } : translate(word),
  );
  const tokens = translated.every((token) => token !== undefined) ? asMeant(translated) : undefined;
  if (!tokens) return undefined;

  const readLoosely = patternReader({ tokens });
  const read = (stored: string): ClockReading | undefined => {
    const reading = readLoosely(stored, LEAP_YEAR);
    return reading && withZulu(writePattern({ tokens }, reading)) === withZulu(stored) ? reading : undefined;
  };
  const sample = writePattern({ tokens }, { wall: Date.UTC(LEAP_YEAR, 10, 23, 13, 45, 56) });
  return readLoosely(sample, LEAP_YEAR) && { tokens, read };
}

function translate(word: string): Token | undefined {
  if (NOT_IN_DATE_FNS.test(word)) return undefined;
  const field = SAME_IN_DATE_FNS.test(word) ? word : IN_DATE_FNS.get(word);
  if (field) return { field };
  return { text: /^\[.*\]$/s.test(word) ? word.slice(1, -1).replaceAll('\\]', ']') : word };
}

function withZulu(text: string): string {
  return text.replace(/\+00:?00/, 'Z');
}
