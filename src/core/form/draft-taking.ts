import { isList, isObject, type Json } from '../json.js';
import { DRAFT_VERSION, type Draft } from './draft-format.js';
import { redact, secretMoves } from './draft-secrets.js';
import type { Field } from './field.js';
import { longTextsIn, withStandIns } from './long-texts.js';
import type { MergeRules } from './merge-edits.js';
import type { FormSession } from './session.js';

/** What the user's changes are counted from. */
export type Bases = Pick<Draft, 'base' | 'sent' | 'undecided'>;

/** A session's unsent work as a draft. It leaves out the long texts in `omitted`, and those that the record holds. */
export function takeDraft(session: FormSession, bases: Bases, omitted: readonly string[] = []): Draft {
  const { state, mappings, bookmark } = session;
  const { definition, problems, root } = state;
  const data = state.data.peek();
  const brief = (value: Json | undefined): Json | undefined => withStandIns(redact(definition, value));
  return {
    version: DRAFT_VERSION,
    behind: 0,
    record: recordName(session),
    data: withStandIns(redact(definition, data), [...omitted, ...longTextsIn(bases.base)]),
    base: brief(bases.base),
    sent: brief(bases.sent),
    undecided: bases.undecided,
    ...secretMoves(definition, bases.base, data),
    typed: [...problems.unreadable.peek().keys()].flatMap(({ path, sensitive, typed: { value } }) =>
      value && !sensitive ? { path, ...value } : [],
    ),
    page: bookmark.peek().page?.key.peek(),
    ...mergeHints(root),
    entered: mappings && enteredFields(root).map(({ path }) => path),
    unmapped: mappings?.unanswered.map(({ path }) => path),
  };
}

/** A query may hold a token, which is another one each time. */
export function recordName({ record }: FormSession): string | undefined {
  return record?.uri.replace(/\?.*/, '');
}

export function mergeHints(root: Field): Omit<MergeRules, 'winner'> {
  const pathsOf = (test: (field: Field) => unknown): string[] =>
    leavesOf(root).flatMap((field) => (test(field) ? field.path : []));
  return {
    derived: pathsOf(
      ({ origin, options, value }) =>
        Boolean(options.calculate ?? options.mappedValue) || (origin === 'default' && !isList(value.peek())),
    ),
    indivisible: pathsOf((field) => isObject(field.value.peek()) && field.spec.shape === 'value'),
  };
}

export function enteredFields(root: Field): Field[] {
  return leavesOf(root).filter((field) => field.origin === 'user' && field.spec.shape === 'value');
}

function leavesOf(root: Field): Field[] {
  return [...root.walk()].filter(({ parent, children }) => parent && !children.peek().length);
}
