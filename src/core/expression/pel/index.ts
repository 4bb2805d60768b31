import { toFormula, type Formula } from '../java/formula.js';
import { binary, joined, literal } from '../java/terms.js';
import type { Language } from '../run.js';
import type { Term, TermOf } from '../tree.js';
import { pel } from './language.js';
import { readParent } from './members.js';
import { Parser, ROOT, THIS, toPlace } from './parser.js';

export { ROOT, THIS };

/** The variable that holds the value for a compiled target. */
export const VALUE = '#value';

const pelOfTargets: Language = { ...pel, read: readParent };

/** Its variables are `ROOT`, `THIS`, and a callable for each util that it names, such as `@text.trim`. */
export function compileExpression(text: string): Formula {
  return compile(text, pel, (names) => new Parser(text, 0, names).sequence());
}

/** Stores `VALUE` at the place that the text names, and creates the parents that are missing. */
export function compileTarget(text: string): Formula {
  return compile(text, pelOfTargets, (names) => {
    const place = toPlace(new Parser(text, 0, names).sequence());
    const target = place.kind === 'member' ? withParents(place) : place;
    names.add(VALUE);
    return { kind: 'assign', target, value: { kind: 'name', name: VALUE, at: 0 }, at: place.at };
  });
}

/** Text in which each of the `openings`, such as `${`, starts an expression that `}` ends. */
export function compileTemplate(text: string, openings: readonly string[]): Formula {
  const opening = new RegExp(openings.map((one) => one.replace(/\W/g, '\\$&')).join('|'), 'g');
  return compile(text, pel, (names) => {
    const parts: Term[] = [];
    let end = 0;
    for (let found; (found = opening.exec(text)); opening.lastIndex = end) {
      if (found.index > end) parts.push(literal(text.slice(end, found.index), end));
      const parser = new Parser(text, opening.lastIndex, names);
      parts.push(parser.sequence('}'));
      end = parser.scanner.offset;
    }
    const rest = literal(text.slice(end), end);
    // A YAML block ends in a line break, which must not turn its one expression into text.
    if (parts[0] && parts.length === 1 && /^\r?\n$/.test(text.slice(end)))
      return binary('endLine', parts[0], rest, end);
    return joined(end < text.length ? [...parts, rest] : parts);
  });
}

function compile(text: string, language: Language, parse: (names: Set<string>) => Term): Formula {
  return toFormula(text, language, (names) => parse(names.add(ROOT).add(THIS)));
}

function withParents(place: TermOf<'member'>): TermOf<'member'> {
  const { object, key, at } = place;
  if (object.kind !== 'member') return place;
  const isIndex = key.kind === 'literal' && typeof key.value === 'number';
  const value: Term = isIndex ? { kind: 'list', items: [], at } : { kind: 'record', entries: [], at };
  return {
    ...place,
    object: { kind: 'update', target: withParents(object), operator: '??', value, previous: false, at },
  };
}
