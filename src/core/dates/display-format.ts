import { longFormatters } from 'date-fns/format';
import type { Locale } from 'date-fns/locale';
import { asMeant } from './habits.js';
import { loadNames } from './locale-formats.js';
import type { Pattern, Token } from './pattern.js';

/** Quoted text, Moment's bracketed text, a localised format, an ordinal, a run of one letter, or a character. */
const TOKEN = /''|'(?:''|[^'])*'?|\[[^\]]*\]|P+p*|[QqMLwIdDeci]o|([a-zA-Z])\1*|./gs;
const FIELD = /^[GyYRQqMLwIdDEeicaHhKkmsSXxtT]/;
const NEEDS_NAMES = /^([PpGEeicaAbBw]|[MLQqd]{3}|.o$)/;
const MOMENT_FORMATS = new Map(
  Object.entries({ L: 'P', LL: 'PPP', LLL: 'PPP p', LLLL: 'PPPP p', LT: 'p', LTS: 'pp' }),
);
/** Moment's spellings, and those of date-fns that would not read back, each with what is used instead. */
const RESPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(y|y{3,}|u+)$/, 'yyyy'],
  [/^D$/, 'd'],
  [/^DD$/, 'dd'],
  [/^Do$/, 'do'],
  [/^ddd$/, 'EEE'],
  [/^d{4,}$/, 'EEEE'],
  [/^([ML])\1{4,}$/, 'MMM'],
  [/^[AbB]+$/, 'a'],
  [/^ZZ$/, 'xx'],
  [/^Z+$/, 'xxx'],
];

/** OmniSchema's `date_format`: a date-fns pattern, or one written with Moment's habits. `undefined` if unusable. */
export async function displayPattern(displayFormat: string, locale: string): Promise<Pattern | undefined> {
  const written = split(MOMENT_FORMATS.get(displayFormat) ?? displayFormat);
  const names = written.some((word) => NEEDS_NAMES.test(word)) ? await loadNames(locale) : undefined;
  const words = written.flatMap((word) => (names ? expand(word, names) : word));
  const translated = words.flatMap((word) => translate(word, words));
  const tokens =
    translated.every(({ field }) => field === undefined || FIELD.test(field)) && asMeant(translated);
  return tokens ? { tokens, names } : undefined;
}

function split(pattern: string): string[] {
  return pattern.match(TOKEN) ?? [];
}

function expand(word: string, { formatLong }: Locale): string[] {
  const localised = longFormatters[word.charAt(0)];
  return localised ? split(localised(word, formatLong)) : [word];
}

function translate(word: string, words: string[]): Token | Token[] {
  if (word === "''") return { text: "'" };
  if (word.startsWith("'")) return { text: word.replace(/^'|'$/g, '').replaceAll("''", "'") };
  if (/^\[.*\]$/s.test(word)) return { text: word.slice(1, -1) };
  // Amid other fields, T is the one from ISO 8601 and no timestamp.
  if (!/^[a-z]/i.test(word) || (word === 'T' && words.length > 1)) return { text: word };
  if (/^[zO]/.test(word)) return [{ text: 'GMT' }, { field: 'xxx' }];
  // Y is the year that a week belongs to, which is meant only if there is a week.
  const field =
    word.startsWith('Y') && !words.some((other) => /^[wI]/.test(other)) ? word.toLowerCase() : word;
  return { field: RESPELLINGS.find(([spelling]) => spelling.test(field))?.[1] ?? field };
}
