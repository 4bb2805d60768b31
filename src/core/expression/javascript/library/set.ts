import type { Run } from '../../run.js';
import { isNothing } from '../../values.js';
import { Builtin, callback, type Methods } from '../builtin.js';
import { items } from '../convert.js';

type Values = Set<unknown>;

export const setMethods: Methods<Values> = {
  has: (set, [value], run) => set.has(hashed(value, run)),
  add: (set, [value], run) => add(changeable(set, run), value, run),
  delete: (set, [value], run) => changeable(set, run).delete(hashed(value, run)),
  forEach: (set, [visit], run) => set.forEach(callback(visit, run)),
};

export const setType = new Builtin(
  () => {
    throw new TypeError('Set needs "new"');
  },
  { construct: ([source], run) => newSet(source, run), isInstance: (value) => value instanceof Set },
);

function newSet(source: unknown, run: Run): Values {
  const set = run.made(new Set());
  if (!isNothing(source)) for (const value of items(source)) add(set, value, run);
  return set;
}

function changeable(set: Values, run: Run): Values {
  return run.mayChange(set) ? set : newSet(set, run);
}

function add(set: Values, value: unknown, run: Run): Values {
  run.budget.allowList(set.add(hashed(value, run)).size);
  return set;
}

function hashed(value: unknown, run: Run): unknown {
  run.budget.spend();
  if (typeof value === 'string') run.budget.scan(value.length);
  return value;
}
