import {
  joinTexts,
  needIndex,
  needInteger,
  needText,
  textOrEmpty,
  toText,
} from '../../core/expression/java/convert.js';
import type { Method } from '../../core/expression/java/method.js';
import { toPattern } from '../../core/expression/java/pattern.js';
import { replaceText } from '../../core/expression/java/text-methods.js';
import type { Run } from '../../core/expression/run.js';
import { isNumber } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import { textCell } from '../../core/table/csv-cell.js';
import { listOrEmpty, oneOrMany } from './arguments.js';
import { guessLanguage } from './formats/language.js';
import { printf } from './formats/printf.js';
import type { Caller, Util } from './util.js';

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const UMLAUTS: Readonly<Record<string, string>> = {
  ä: 'ae',
  ö: 'oe',
  ü: 'ue',
  Ä: 'Ae',
  Ö: 'Oe',
  Ü: 'Ue',
  ß: 'ss',
};
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const WEB_ADDRESS = /(https?:\/\/[^\s<>"']*[^\s<>"'.,;:!?)])/;

export const util: Util = {
  upperCase: onText(0, 0, (text) => text.toUpperCase()),
  lowerCase: onText(0, 0, (text) => text.toLowerCase()),
  trim: onText(0, 0, (text) => text.trim()),
  firstCharUpper: onText(0, 0, (text) => text.replace(/^./u, (first) => first.toUpperCase())),
  firstCharLower: onText(0, 0, (text) => text.replace(/^./u, (first) => first.toLowerCase())),
  length: onText(0, 0, (text) => text.length, 0),
  isEmpty: onText(0, 0, (text) => text === '', true),
  isAllEmpty: [
    0,
    Infinity,
    (_, texts, run) => texts.flat().every((text) => textOrEmpty(text, run).trim() === ''),
  ],
  contains: onText(1, Infinity, containsAny, false),
  startsWith: onText(
    1,
    1,
    (text, [start], run) => start !== null && text.startsWith(toText(start, run)),
    false,
  ),
  endsWith: onText(1, 1, (text, [end], run) => end !== null && text.endsWith(toText(end, run)), false),
  indexOf: onText(
    1,
    2,
    (text, [part, from = 0], run) => text.indexOf(needText(part, run), needInteger(from)),
    -1,
  ),
  lastIndexOf: onText(
    1,
    2,
    (text, [part, from = text.length], run) => text.lastIndexOf(needText(part, run), needInteger(from)),
    -1,
  ),
  matches: [
    2,
    2,
    (_, [text, pattern], run) => {
      const match =
        text === null ? null : toPattern(needText(pattern, run), 'all', run).exec(toText(text, run));
      return run.made([...(match ?? [])]);
    },
  ],
  split: [
    2,
    2,
    (_, [text, token], run) =>
      run.made(text === null || text === '' ? [] : toText(text, run).split(needText(token, run))),
  ],
  prefix: onText(1, 1, (text, [token], run) => text.split(needText(token, run), 1)[0] ?? ''),
  suffix: onText(1, 1, (text, [token], run) => text.split(needText(token, run)).at(-1) ?? ''),
  substring: onText(1, 2, (text, [from, to = text.length]) => {
    const [start, end] = [needInteger(from), needInteger(to)];
    return start < 0 || end < start ? '' : text.slice(start, end);
  }),
  shorten: onText(1, 1, (text, [length]) => {
    const kept = text.slice(0, Math.max(0, needInteger(length)));
    return kept === text ? text : `${kept.replace(/[\ud800-\udbff]$/, '')}...`;
  }),
  replaceAll: onText(2, 2, (text, [part, other], run) =>
    replaceText(text, needText(part, run), textOrEmpty(other, run), run),
  ),
  replaceCharAt: onText(2, 2, (text, [position, other], run) => {
    const index = needIndex(position, text.length - 1);
    return text.slice(0, index) + needText(other, run) + text.slice(index + 1);
  }),
  leftPad: padding('padStart'),
  rightPad: padding('padEnd'),
  append: [2, Infinity, (_, texts, run) => join(texts, '', run)],
  concat: [
    1,
    Infinity,
    (_, [separator, ...items], run) => join(items.flat(), textOrEmpty(separator, run), run),
  ],
  commajoin: [1, 1, (_, [list], run) => join(oneOrMany(list), ',', run)],
  concatAndFormat: [3, 3, concatAndFormat],
  format: onText(0, Infinity, printf),
  toAlphaNumeric: onText(0, 0, (text) =>
    text.normalize().replace(/[^a-zA-Z\d]/gu, (other) => UMLAUTS[other] ?? '_'),
  ),
  toHtml: onText(0, 0, toHtml),
  escapeCsvValue: [
    1,
    1,
    (_, [value], run) => (isNumber(value) ? String(value) : textCell(textOrEmpty(value, run))),
  ],
  raw: [1, 1, (_, [value]) => value],
  random: [1, 1, (_, [length], run) => randomText(needInteger(length), run)],
  uuid: [0, 0, () => newUuid()],
  lang: onText(0, 0, guessLanguage),
};

/** A method whose first argument is a text, with `least` to `most` more. For null it answers `forNull`. */
function onText(
  least: number,
  most: number,
  body: (text: string, args: unknown[], run: Run) => unknown,
  forNull: unknown = null,
): Method<Caller> {
  return [
    least + 1,
    most + 1,
    (_, [text, ...args], run) => (text === null ? forNull : body(toText(text, run), args, run)),
  ];
}

function containsAny(text: string, needles: unknown[], run: Run): boolean {
  const lower = text.toLowerCase();
  return needles.flatMap(oneOrMany).some((needle) => {
    run.budget.scan(lower.length);
    return needle !== null && lower.includes(toText(needle, run).toLowerCase());
  });
}

function padding(side: 'padStart' | 'padEnd'): Method<Caller> {
  return onText(1, 2, (text, [length, filler], run) => {
    run.budget.allowText(needInteger(length));
    return text[side](needInteger(length), textOrEmpty(filler, run) || ' ');
  });
}

function join(items: readonly unknown[], separator: string, run: Run): string {
  return joinTexts(
    items.filter((item) => item !== null),
    separator,
    run,
  );
}

async function concatAndFormat(
  { evaluate }: Caller,
  [separator, list, source]: unknown[],
  run: Run,
): Promise<string> {
  const texts = [];
  for (const item of listOrEmpty(list)) texts.push(await evaluate(needText(source, run), item));
  return join(texts, textOrEmpty(separator, run), run);
}

function toHtml(text: string): string {
  const pieces = text.split(WEB_ADDRESS).map((piece, index) => {
    const escaped = piece.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character);
    return index % 2 === 1 ? `<a href="${escaped}">${escaped}</a>` : escaped.replace(/\r\n?|\n/g, '<br>');
  });
  return pieces.join('');
}

function randomText(length: number, run: Run): string {
  run.budget.spend(Math.max(0, length) * 10);
  const draw = (): number => crypto.getRandomValues(new Uint32Array(1))[0] ?? 0;
  return Array.from({ length }, () => LETTERS_AND_DIGITS[draw() % LETTERS_AND_DIGITS.length]).join('');
}
