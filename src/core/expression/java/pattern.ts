import { GuardedRegExp } from '../../regexp/guarded-regexp.js';
import type { Run } from '../run.js';

const KEPT_PATTERNS = 200;
const PARTS =
  /\\Q([^]*?)(?:\\E|$)|\\([pP])\{(\w+)\}|\\x\{(\w+)\}|\\([^])|\{\d+(?:,\d*)?\}\+?|[*+?]\+|\(\?(?:>|[-a-z]+)|&&|\[\^?\]?|[^]/gu;
const LEADING_FLAGS = /^\(\?([imsu]+)\)/;

/** Java's named classes, as the inside of a character class. */
const CLASSES = new Map(
  Object.entries({
    Lower: 'a-z',
    Upper: 'A-Z',
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    XDigit: '0-9a-fA-F',
    Punct: '!-/:-@\\[-`{-~',
    Graph: '!-~',
    Print: ' -~',
    Blank: ' \\t',
    Space: ' \\t-\\r',
    Cntrl: '\\x00-\\x1f\\x7f',
    ASCII: '\\x00-\\x7f',
  }),
);

const ESCAPES: Readonly<Record<string, string>> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?=\\r?\\n?(?![^]))',
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  S: '[^ \\t-\\r]',
};

const ESCAPED_CLASSES: Readonly<Record<string, string>> = { s: ' \\t-\\r', h: '\\t\\p{Zs}' };

const kept = new Map<string, GuardedRegExp>();

/** A Java regular expression, to match a `whole` text or to find `all` matches in it. */
export function toPattern(source: string, use: 'whole' | 'all', run: Run): RegExp {
  const key = `${use} ${source}`;
  run.budget.scan(source.length);
  let pattern = kept.get(key);
  if (!pattern) {
    run.budget.spend(source.length);
    if (kept.size >= KEPT_PATTERNS) kept.clear();
    const flags = [...new Set(`${LEADING_FLAGS.exec(source)?.[1] ?? ''}u`)].join('');
    pattern = new GuardedRegExp(translate(source.replace(LEADING_FLAGS, '')), `${flags}g`);
    if (use === 'whole') pattern = new GuardedRegExp(`(?:${pattern.source})(?![^])`, `${flags}y`);
    kept.set(key, pattern);
  }
  pattern.lastIndex = 0;
  pattern.onSteps = (steps) => run.budget.match(steps);
  return pattern;
}

export function matchesWhole(text: string, source: string, run: Run): boolean {
  run.budget.scan(text.length);
  return toPattern(source, 'whole', run).test(text);
}

/** Java's `replaceAll`, or with a `count` of 1 its `replaceFirst`. */
export function replaceMatches(
  text: string,
  source: string,
  replacement: string,
  count: number,
  run: Run,
): string {
  let result = '';
  let end = 0;
  for (const match of text.matchAll(toPattern(source, 'all', run))) {
    if (count-- === 0) break;
    run.budget.spend();
    result += text.slice(end, match.index) + expand(replacement, match);
    run.budget.allowText(result.length);
    end = match.index + match[0].length;
  }
  return result + text.slice(end);
}

function expand(replacement: string, match: RegExpExecArray): string {
  const references = match.length > 10 ? /\\([^])|\$(\d\d?|\{\w+\}|)/g : /\\([^])|\$(\d|\{\w+\}|)/g;
  return replacement.replace(references, (reference, escaped: string | undefined, group: string) => {
    if (escaped !== undefined) return escaped;
    const groups: Record<string, string | undefined> = {
      ...Object.fromEntries(match.entries()),
      ...match.groups,
    };
    const name = group.replace(/[{}]/g, '');
    if (!Object.hasOwn(groups, name)) throw new TypeError(`the pattern has no group "${reference}"`);
    return groups[name] ?? '';
  });
}

function translate(source: string): string {
  let inClass = false;
  const among = (characters: string, negated = false): string => {
    if (inClass && negated) throw refusal('a negated class inside a class');
    return inClass ? characters : `[${negated ? '^' : ''}${characters}]`;
  };
  let result = '';
  for (const { 0: part, 1: quoted, 2: sign, 3: name, 4: code, 5: escaped, index } of source.matchAll(PARTS)) {
    if (quoted !== undefined) result += quoted.replace(/\W/gu, literal);
    else if (code) result += `\\u{${code}}`;
    else if (name) {
      const characters = CLASSES.get(name);
      result += characters ? among(characters, sign === 'P') : `\\${sign}{${unicodeProperty(name)}}`;
    } else if (escaped) {
      const characters = ESCAPED_CLASSES[escaped];
      if (characters) result += among(characters);
      else
        result += /[a-z\d]/i.test(escaped) ? ((inClass ? part : ESCAPES[escaped]) ?? part) : literal(escaped);
    } else if (inClass) {
      if (part.startsWith('[') || part === '&&') throw refusal('a class inside a class');
      inClass = part !== ']';
      const besideClass = /\\[wdsh]-|-\\[wdsh]/i.test(source.slice(Math.max(0, index - 2), index + 3));
      result += part === '-' && besideClass ? '\\-' : part;
    } else if (part.startsWith('[')) {
      inClass = true;
      result += part.replace(']', '\\]');
    } else if (part === '(?>') throw refusal('an atomic group');
    else if (part.startsWith('(?')) throw refusal('a flag other than a leading (?i), (?m) or (?s)');
    else if (/.\+$/.test(part)) throw refusal('a possessive quantifier');
    else result += part === ']' || part === '}' ? literal(part) : part;
  }
  return result;
}

function unicodeProperty(name: string): string {
  const bare = name.replace(/^Is/, '');
  return /^(?:Latin|Greek|Cyrillic|Arabic|Hebrew|Han|Hiragana|Katakana)$/.test(bare)
    ? `Script=${bare}`
    : bare;
}

function literal(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}

function refusal(feature: string): SyntaxError {
  return new SyntaxError(`${feature} is not supported in a regular expression`);
}
