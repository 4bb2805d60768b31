import { GuardedRegExp } from '../../../core/regexp/guarded-regexp.js';
import { remember } from '../../formats/remember.js';
import { allowSequence, allowText, COST } from '../budget.js';
import { fail } from '../problem.js';
import { Match, Matches, needString } from '../values.js';
import { taking, type Table, type Use } from './builtin.js';

const PATTERN_STEPS_PER_STEP = 2;

const CLASSES = new Map(
  Object.entries({
    Alpha: 'a-zA-Z',
    Digit: '0-9',
    Alnum: 'a-zA-Z0-9',
    Upper: 'A-Z',
    Lower: 'a-z',
    Space: '\\s',
    Punct: '!-\\/:-@\\[-`{-~',
  }),
);

const quote = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Java's spelling of a regular expression, in JavaScript's. */
function translate(pattern: string): string {
  let isInClass = false;
  return pattern.replace(
    /\\Q([^]*?)(?:\\E|$)|\\p\{(\w+)\}|\\([^])|[[\]}]|\{\d+(?:,\d*)?\}/g,
    (token, quoted?: string, name?: string, sign?: string) => {
      if (quoted !== undefined) return quote(quoted);
      const members = CLASSES.get(name ?? '');
      if (members) return isInClass ? members : `[${members}]`;
      if (sign === 'A') return '(?<![^])';
      if (sign === 'z') return '(?![^])';
      if (sign && /\W|_/.test(sign)) return `\\u{${sign.charCodeAt(0).toString(16)}}`;
      if (token === '}' || (token === ']' && !isInClass)) return `\\${token}`;
      if (token === '[' || token === ']') isInClass = token === '[';
      return token;
    },
  );
}

/** `flags` are FreeMarker's: without `r`, the pattern is plain text. */
const compile = remember((pattern: string, flags: string, extent: 'whole' | 'part'): GuardedRegExp => {
  if (flags.includes('c')) fail('the flag "c" is not supported');
  const [inline = '', inlineFlags = ''] = (flags.includes('r') && /^\(\?([ims]+)\)/.exec(pattern)) || [];
  const source = flags.includes('r') ? translate(pattern.slice(inline.length)) : quote(pattern);
  const modes = ['i', 'm', 's'].filter((flag) => (flags + inlineFlags).includes(flag)).join('');
  try {
    return extent === 'whole'
      ? new GuardedRegExp(`(?:${source})(?![^])`, `uy${modes}`)
      : new GuardedRegExp(source, `ug${modes}`);
  } catch {
    return fail(`the regular expression "${pattern}" is malformed or not supported`);
  }
});

function patternOf({ args, rendering }: Use, flags: string, extent: 'whole' | 'part'): RegExp {
  const pattern = compile(needString(args[0]), flags, extent);
  pattern.onSteps = (steps) => rendering.budget.spend(steps / PATTERN_STEPS_PER_STEP);
  return pattern;
}

const flagsAt = ({ args }: Use, index: number): string => needString(args[index] ?? '');

function find(text: string, flags: string, use: Use, most = Infinity): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (const match of text.matchAll(patternOf(use, flags, 'part'))) {
    use.rendering.budget.spend(COST.turn);
    allowSequence(found.push(match));
    if (found.length >= most) break;
  }
  return found;
}

/** The match that starts last, even if it overlaps the one before. */
function findLast(text: string, flags: string, use: Use): RegExpExecArray | undefined {
  const pattern = new GuardedRegExp(patternOf(use, flags, 'part'));
  let last;
  for (let match; (match = pattern.exec(text)); last = match) {
    use.rendering.budget.spend(COST.turn + match[0].length);
    pattern.lastIndex = match.index + String.fromCodePoint(text.codePointAt(match.index) ?? 0).length;
  }
  return last;
}

function keep(side: 'before' | 'after', which: 'first' | 'last'): Table<string>[string] {
  return taking(1, 2, (text, use) => {
    const flags = flagsAt(use, 1);
    const cut = (start: number, length: number): string => {
      if (start < 0) return side === 'before' ? text : '';
      return side === 'before' ? text.slice(0, start) : text.slice(start + length);
    };
    const part = needString(use.args[0]);
    if (!flags) return cut(which === 'first' ? text.indexOf(part) : text.lastIndexOf(part), part.length);
    const match = which === 'first' ? find(text, flags, use, 1)[0] : findLast(text, flags, use);
    return cut(match?.index ?? -1, match?.[0].length ?? 0);
  });
}

function expand(replacement: string, match: RegExpExecArray): string {
  return replacement.replace(
    /\\([^])|\$(\d)|\$\{(\w+)\}|\$/g,
    (token, sign?: string, number?: string, name?: string) => {
      if (sign) return sign;
      if (name && match.groups && name in match.groups) return match.groups[name] ?? '';
      return Number(number) < match.length
        ? (match[Number(number)] ?? '')
        : fail(`${token} in the replacement names no group`);
    },
  );
}

/** Built-ins that look for text or for a regular expression. */
export const SEARCH: Table<string> = {
  keep_before: keep('before', 'first'),
  keep_before_last: keep('before', 'last'),
  keep_after: keep('after', 'first'),
  keep_after_last: keep('after', 'last'),

  replace: taking(2, 3, (text, use) => {
    const flags = flagsAt(use, 2);
    const replacement = needString(use.args[1]);
    let result = '';
    let end = 0;
    for (const match of find(text, flags, use, flags.includes('f') ? 1 : Infinity)) {
      use.rendering.budget.scan(replacement.length);
      result +=
        text.slice(end, match.index) + (flags.includes('r') ? expand(replacement, match) : replacement);
      allowText(result.length);
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }),

  split: taking(1, 2, (text, use) => {
    const flags = flagsAt(use, 1);
    const parts: string[] = [];
    let end = 0;
    for (const { index, 0: separator } of find(text, flags, use)) {
      if (!separator && (index === 0 || index === text.length)) continue;
      parts.push(text.slice(end, index));
      end = index + separator.length;
    }
    parts.push(text.slice(end));
    while (flags.includes('r') && text && parts.at(-1) === '') parts.pop();
    return parts;
  }),

  matches: taking(1, 2, (text, use) => {
    const flags = `${flagsAt(use, 1)}r`;
    const pattern = patternOf(use, flags, 'whole');
    pattern.lastIndex = 0;
    const whole = pattern.exec(text);
    use.rendering.budget.spend(COST.pattern);
    return new Matches(
      whole ? new Match([...whole]) : undefined,
      find(text, flags, use).map((match) => new Match([...match])),
    );
  }),

  ensure_starts_with: taking(1, 3, (text, use) => {
    const flags = use.args.length === 2 ? 'r' : flagsAt(use, 2);
    return find(text, flags, use, 1)[0]?.index === 0 ? text : needString(use.args[1] ?? use.args[0]) + text;
  }),
};
