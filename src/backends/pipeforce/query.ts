import { Expression, EXPRESSION_START, type Parameters } from './hub.js';

/** A pair ends at an ampersand that is outside any expression. */
const PAIR = /(?:[$#]\{[^}]*\}|[^&])+/g;

/** The text before `?`, and the parameters after it. */
export function splitQuery(target: string): { name: string; query: Parameters } {
  const start = target.search(/\?|$/);
  const pairs = target.slice(start + 1).match(PAIR) ?? [];
  return { name: decode(target.slice(0, start)), query: Object.fromEntries(pairs.map(readPair)) };
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A lone `%` stands for itself.
  }
}

/** What a user typed arrives encoded. So only an expression that is spelled out is the author's. */
function readPair(pair: string): [string, unknown] {
  const end = pair.search(/=|$/);
  const value = pair.slice(end + 1);
  const isAuthored = EXPRESSION_START.test(value) && !/(%2[34]|[$#])%7B/i.test(value);
  return [
    decode(pair.slice(0, end)),
    isAuthored ? new Expression(decode(value)) : decode(value.replaceAll('+', ' ')),
  ];
}
