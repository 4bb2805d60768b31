import type { Run } from '../run.js';
import { isNothing } from '../values.js';
import { needIndex, needInteger, needText } from './convert.js';
import type { Method, Methods } from './method.js';
import { matchesWhole, replaceMatches, toPattern } from './pattern.js';

export const textMethods: Methods<string> = {
  length: [0, 0, (self) => self.length],
  isEmpty: [0, 0, (self) => self === ''],
  isBlank: [0, 0, (self) => self.trim() === ''],
  trim: [0, 0, trim],
  strip: [0, 0, (self) => self.trim()],
  stripLeading: [0, 0, (self) => self.trimStart()],
  stripTrailing: [0, 0, (self) => self.trimEnd()],
  toUpperCase: [0, 0, (self) => self.toUpperCase()],
  toLowerCase: [0, 0, (self) => self.toLowerCase()],
  toCharArray: [0, 0, (self) => self.split('')],
  charAt: [1, 1, (self, [index]) => self[needIndex(index, self.length - 1)]],
  concat: withText((self, other) => self + other),
  contains: withText((self, part) => self.includes(part)),
  endsWith: withText((self, part) => self.endsWith(part)),
  contentEquals: withText((self, other) => self === other),
  compareTo: withText(compareTexts),
  compareToIgnoreCase: withText((self, other) => compareTexts(self.toLowerCase(), other.toLowerCase())),
  matches: withText(matchesWhole),
  equalsIgnoreCase: [
    1,
    1,
    (self, [other], run) => !isNothing(other) && self.toLowerCase() === needText(other, run).toLowerCase(),
  ],
  startsWith: [
    1,
    2,
    (self, [part, from = 0], run) =>
      needInteger(from) >= 0 && self.startsWith(needText(part, run), needInteger(from)),
  ],
  indexOf: [1, 2, (self, [part, from = 0], run) => self.indexOf(needle(part, run), needInteger(from))],
  lastIndexOf: [
    1,
    2,
    (self, [part, from = self.length], run) =>
      needInteger(from) < 0 ? -1 : self.lastIndexOf(needle(part, run), needInteger(from)),
  ],
  substring: [
    1,
    2,
    (self, [from, to = self.length]) => {
      const end = needIndex(to, self.length);
      return self.slice(needIndex(from, end), end);
    },
  ],
  repeat: [1, 1, (self, [count], run) => repeat(self, needInteger(count), run)],
  replace: [
    2,
    2,
    (self, [part, other], run) => replaceText(self, needText(part, run), needText(other, run), run),
  ],
  replaceAll: replacing(Infinity),
  replaceFirst: replacing(1),
  split: [
    1,
    2,
    (self, [pattern, limit = 0], run) => split(self, needText(pattern, run), needInteger(limit), run),
  ],
};

export function repeat(text: string, count: number, run: Run): string {
  run.budget.allowText(text.length * count);
  return text.repeat(count);
}

export function replaceText(text: string, part: string, replacement: string, run: Run): string {
  let { length } = text;
  return text.replaceAll(part, () => {
    run.budget.spend();
    run.budget.allowText((length += replacement.length - part.length));
    return replacement;
  });
}

function withText(body: (self: string, text: string, run: Run) => unknown): Method<string> {
  return [1, 1, (self, [text], run) => body(self, needText(text, run), run)];
}

function replacing(count: number): Method<string> {
  return [
    2,
    2,
    (self, [pattern, other], run) =>
      replaceMatches(self, needText(pattern, run), needText(other, run), count, run),
  ];
}

/** Java looks for a number as the code of a character. */
function needle(part: unknown, run: Run): string {
  return typeof part === 'number' ? String.fromCodePoint(part) : needText(part, run);
}

/** Java's `trim` takes control characters, and leaves Unicode's other spaces. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charAt(start) <= ' ') start++;
  while (end > start && text.charAt(end - 1) <= ' ') end--;
  return text.slice(start, end);
}

function compareTexts(left: string, right: string): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    if (left[index] !== right[index]) return left.charCodeAt(index) - right.charCodeAt(index);
  }
  return left.length - right.length;
}

function split(text: string, pattern: string, limit: number, run: Run): string[] {
  const parts = [];
  let start = 0;
  for (const { 0: separator, index } of text.matchAll(toPattern(pattern, 'all', run))) {
    if (parts.length === limit - 1) break;
    if (index === 0 && separator === '') continue;
    run.budget.allowList(parts.push(text.slice(start, index)));
    start = index + separator.length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}
