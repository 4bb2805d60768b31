import { GuardedRegExp } from '../../../regexp/guarded-regexp.js';
import type { Run } from '../../run.js';
import { Builtin, each, simple, type Methods } from '../builtin.js';
import { toText } from '../convert.js';

const STEPS_PER_PATTERN = 5;

export const regExpMethods: Methods<RegExp> = each('exec test toString', (name) => simple(name));

export const regExpType = new Builtin(newRegExp, {
  construct: newRegExp,
  isInstance: (value) => value instanceof RegExp,
});

export function newRegExp([pattern = '', flags]: unknown[], run: Run): RegExp {
  const source = pattern instanceof RegExp ? pattern : toText(pattern, run);
  run.budget.spend(STEPS_PER_PATTERN + toText(source, run).length / 4);
  const made = new GuardedRegExp(source, flags === undefined ? undefined : toText(flags, run));
  made.onSteps = (steps) => run.budget.match(steps);
  return made;
}
