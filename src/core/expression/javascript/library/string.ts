import { GuardedRegExp } from '../../../regexp/guarded-regexp.js';
import { isCallable } from '../../call.js';
import type { Run } from '../../run.js';
import { Builtin, callback, each, localized, native, simple, type Method, type Methods } from '../builtin.js';
import { concat, toNumber, toPrimitive, toText } from '../convert.js';
import { newRegExp } from './regexp.js';

const methods: Methods<string> = {
  ...each(
    `at charAt charCodeAt codePointAt endsWith includes indexOf normalize slice startsWith substr substring
     toLowerCase toUpperCase toString trim trimEnd trimStart valueOf`,
    (name) => simple(name),
  ),
  ...each('localeCompare toLocaleLowerCase toLocaleUpperCase', localized),
  ...each('match search', matching),
  split: (text, [separator, limit], run) =>
    run.made(native(text, 'split', [toPattern(separator, run), toPrimitive(limit, run, 'number')])),
  ...each('padStart padEnd', padding),
  ...each('replace replaceAll', replacing),
  concat: (text, args, run) => args.reduce<string>((all, arg) => concat(all, toText(arg, run), run), text),
  lastIndexOf(text, [sought, from], run) {
    const needle = toText(sought, run);
    // Engines search backwards by trying each position in turn.
    run.budget.scan(text.length * needle.length);
    return text.lastIndexOf(needle, toNumber(from, run));
  },
  matchAll(text, [pattern], run) {
    const matches = native(text, 'matchAll', [toRegExp(pattern, run, 'g')]) as Iterable<unknown>;
    return run.made(Array.from(matches, (match) => run.made(match)));
  },
  repeat(text, [times], run) {
    const count = Math.trunc(toNumber(times, run));
    run.budget.allowText(text.length * count);
    return run.made(text.repeat(count));
  },
};

/** Each of them pays for reading its text. */
export const stringMethods: Methods<string> = Object.fromEntries(
  Object.entries(methods).map(([name, method]): [string, Method<string>] => [
    name,
    (text, args, run) => method(toText(text, run), args, run),
  ]),
);

export const stringType = new Builtin((args, run) => (args.length > 0 ? toText(args[0], run) : ''), {
  isInstance: () => false,
  statics: each(
    'fromCharCode fromCodePoint',
    (name) => new Builtin((args, run) => simple(name)(String, args, run)),
  ),
});

function toPattern(value: unknown, run: Run): unknown {
  return value instanceof RegExp ? value : toPrimitive(value, run);
}

/** Given a text, the engine would make a regular expression of its own, with no guard. */
function toRegExp(value: unknown, run: Run, flags?: string): RegExp {
  return value instanceof RegExp ? value : newRegExp([value, flags], run);
}

function matching(name: string): Method<string> {
  return (text, [pattern], run) => run.made(native(text, name, [toRegExp(pattern, run)]));
}

function padding(name: string): Method<string> {
  return (text, [length, filler], run) => {
    const size = toNumber(length, run);
    run.budget.allowText(size);
    return run.made(native(text, name, [size, toPrimitive(filler, run)]));
  };
}

/** The result may dwarf the text, so its size is added up match by match before it is built. */
function replacing(name: string): Method<string> {
  return (text, [sought, replacement], run) => {
    const pattern = toPattern(sought, run);
    let added = 0;
    const grow = (length: number): void => {
      run.budget.spend();
      run.budget.allowText((added += length));
    };
    if (isCallable(replacement)) {
      const replace = callback(replacement, run);
      const measured = (...match: unknown[]): string => {
        const piece = toText(replace(...match), run);
        grow(piece.length);
        return piece;
      };
      return run.made(native(text, name, [pattern, measured]));
    }
    const template = toText(replacement, run);
    const references = template.split(/\$[&\d<]/).length - 1;
    const surroundings = template.split(/\$[`']/).length - 1;
    const estimate = (...match: unknown[]): string => {
      const groups = match.slice(
        0,
        match.findIndex((part) => typeof part === 'number'),
      ) as (string | undefined)[];
      const longest = Math.max(...groups.map((group) => group?.length ?? 0));
      grow(template.length + references * longest + surroundings * text.length);
      return '';
    };
    native(text, name, [pattern instanceof RegExp ? twin(pattern) : pattern, estimate]);
    return run.made(native(text, name, [pattern, template]));
  };
}

/** A trial run must not move the `lastIndex` of the real one. */
function twin(pattern: RegExp): RegExp {
  return Object.assign(new GuardedRegExp(pattern), { lastIndex: pattern.lastIndex });
}
