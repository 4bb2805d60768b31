import { readNumber } from '../arithmetic.js';
import { allowSequence, allowText } from '../budget.js';
import { fail } from '../problem.js';
import { needInteger, needString } from '../values.js';
import { taking, type Table, type Use } from './builtin.js';

const SPECIAL_NUMBERS = new Map(
  Object.entries({ INF: Infinity, '-INF': -Infinity, Infinity, '-Infinity': -Infinity, NaN }),
);

const withText = (apply: (text: string, other: string) => unknown): Table<string>[string] =>
  taking(1, 1, (text, { args }) => apply(text, needString(args[0])));

function pad(side: 'left' | 'right'): Table<string>[string] {
  return taking(1, 2, (text, { args }) => {
    const length = needInteger(args[0]);
    const filling = needString(args[1] ?? ' ') || fail('the padding is empty');
    allowText(length);
    // On the right, the filling lies as if it ran under the text.
    return side === 'left'
      ? text.padStart(length, filling)
      : text + ''.padEnd(length, filling).slice(text.length);
  });
}

/** Cuts at the end of a `word`, at any `character`, or at a word unless that loses over a quarter. */
function truncate(boundary: 'word' | 'character' | 'either'): Table<string>[string] {
  return taking(1, 3, (text, { args }) => {
    const most = needInteger(args[0]);
    if (most < 0) fail('the length cannot be negative');
    if (text.length <= most) return text;
    const terminator = needString(args[1] ?? '[...]');
    const room = most - (args[2] === undefined ? terminator.length : needInteger(args[2]));
    const withoutDots = (kept: string): string => {
      let end = kept.length;
      while (/^[.…]/.test(terminator) && end > 0 && /[.…\s]/.test(kept.charAt(end - 1))) end--;
      return kept.slice(0, end);
    };
    const endsWord = (end: number): boolean => /^\S\s/.test(text.slice(end - 1, end + 1));
    if (boundary !== 'character') {
      const shortest = boundary === 'word' ? 1 : Math.max(1, Math.ceil(most * 0.75) - (most - room) - 1);
      for (let end = room - 1; end >= shortest; end--) {
        if (endsWord(end)) return `${text.slice(0, end)} ${terminator}`;
      }
      if (boundary === 'word') return terminator;
    }
    const kept = withoutDots(text.slice(0, Math.max(0, endsWord(room) ? room - 1 : room)).trimEnd());
    return kept + (kept && endsWord(kept.length) ? ' ' : '') + terminator;
  });
}

function substring(text: string, { args }: Use): string {
  const start = needInteger(args[0]);
  const end = needInteger(args[1] ?? text.length);
  if (start < 0 || end > text.length || start > end)
    fail(`${start} to ${end} is outside a length of ${text.length}`);
  return text.slice(start, end);
}

/** Java trims control characters and spaces, but no other white space. */
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charAt(start) <= ' ') start++;
  while (end > start && text.charAt(end - 1) <= ' ') end--;
  return text.slice(start, end);
}

export const TEXT: Table<string> = {
  length: (text) => text.length,
  trim,
  upper_case: (text, { rendering }) => text.toLocaleUpperCase(rendering.settings.locale),
  lower_case: (text, { rendering }) => text.toLocaleLowerCase(rendering.settings.locale),
  c_upper_case: (text) => text.toUpperCase(),
  c_lower_case: (text) => text.toLowerCase(),
  cap_first: (text) => text.replace(/\S/, (letter) => letter.toUpperCase()),
  uncap_first: (text) => text.replace(/\S/, (letter) => letter.toLowerCase()),
  capitalize: (text) =>
    text.replace(/[^ \t\r\n]+/g, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()),
  chop_linebreak: (text) => text.replace(/(?:\r\n?|\n)$/, ''),
  contains: withText((text, part) => text.includes(part)),
  starts_with: withText((text, part) => text.startsWith(part)),
  ends_with: withText((text, part) => text.endsWith(part)),
  ensure_ends_with: withText((text, part) => (text.endsWith(part) ? text : text + part)),
  remove_beginning: withText((text, part) => (text.startsWith(part) ? text.slice(part.length) : text)),
  remove_ending: withText((text, part) =>
    text.endsWith(part) ? text.slice(0, text.length - part.length) : text,
  ),
  index_of: taking(1, 2, (text, { args }) => text.indexOf(needString(args[0]), needInteger(args[1] ?? 0))),
  last_index_of: taking(1, 2, (text, { args }) => {
    const start = needInteger(args[1] ?? text.length);
    return start < 0 ? -1 : text.lastIndexOf(needString(args[0]), start);
  }),
  left_pad: pad('left'),
  right_pad: pad('right'),
  substring: taking(1, 2, substring),
  truncate: truncate('either'),
  truncate_w: truncate('word'),
  truncate_c: truncate('character'),
  word_list(text) {
    const words = text.match(/[^ \t\r\n\f]+/g) ?? [];
    allowSequence(words.length);
    return words;
  },
  number: (text) =>
    readNumber(text) ?? SPECIAL_NUMBERS.get(text) ?? fail(`"${text.slice(0, 50)}" is not a number`),
  boolean(text, { rendering }) {
    const [yes, no] = rendering.settings.boolean?.split(',') ?? [];
    if (text === 'true' || text === yes) return true;
    return text === 'false' || text === no ? false : fail(`"${text.slice(0, 50)}" is not a boolean`);
  },
};
