import { isExact, sameJson } from '../../../json.js';
import type { Run } from '../../run.js';
import { isNothing } from '../../values.js';
import { Builtin, callback, each, native, simple, type Method, type Methods } from '../builtin.js';
import { describe, isIterable, join, toNumber, toPrimitive, toText } from '../convert.js';
import { hasOwn, resize } from '../write.js';

type List = unknown[];

/** A native pass over a list costs, for each item, as much as over this many characters. */
const ITEM_WIDTH = 8;

export const arrayMethods: Methods<List> = {
  ...each('every find findIndex findLast findLastIndex forEach some', visiting),
  ...each('includes indexOf lastIndexOf', searching),
  ...each('reduce reduceRight', reducing),
  filter: (list, args, run) => run.made(visiting('filter')(list, args, run)),
  map: (list, args, run) => run.made(visiting('map')(list, args, run)),
  flatMap: (list, args, run) => flatten(visiting('map')(list, args, run) as List, 1, run),
  flat: (list, [depth = 1], run) => flatten(list, Math.trunc(toNumber(depth, run)), run),
  at: (list, [index], run) => list.at(toNumber(index, run)),
  slice: simple('slice', 'number'),
  join: (list, [separator = ','], run) => join(list, toText(separator, run), run),
  toString: (list: List, _: List, run: Run) => join(list, ',', run),
  keys: (list, _, run) => run.made([...list.keys()]),
  entries: (list, _, run) => run.made([...list.entries()]),
  concat(list, args, run) {
    run.budget.allowList(args.reduce<number>((sum, arg) => sum + (Array.isArray(arg) ? arg.length : 1), 0));
    return run.made(list.concat(...args));
  },
  toSorted: (list, args, run) => sort(run.made([...list]), args, run),
  toReversed: (list, _, run) => run.made([...list].reverse()),
  sort: changing(sort),
  pop: changing((list) => list.pop()),
  push: changing((list, args) => list.push(...args)),
  shift: changing(moving('shift')),
  unshift: changing(moving('unshift')),
  reverse: changing(moving('reverse')),
  fill: changing((list, [value, ...range], run) =>
    moving('fill')(list, [value, ...primitives(range, run)], run),
  ),
  splice: changing((list, args, run) =>
    run.made(moving('splice')(list, [...primitives(args.slice(0, 2), run), ...args.slice(2)], run)),
  ),
};

export const arrayType = new Builtin(newArray, {
  construct: newArray,
  isInstance: Array.isArray,
  statics: {
    isArray: new Builtin(([value]) => Array.isArray(value)),
    of: new Builtin((args, run) => run.made([...args])),
    from: new Builtin(([source, map], run) => {
      const list = toList(source, run);
      return map === undefined ? list : run.made(list.map(callback(map, run)));
    }),
  },
});

function newArray(args: List, run: Run): List {
  const [length] = args;
  if (args.length !== 1 || typeof length !== 'number') return run.made([...args]);
  const list = run.made([]);
  resize(list, length, run);
  return list;
}

function toList(source: unknown, run: Run): List {
  if (isNothing(source)) throw new TypeError(`${describe(source)} is not iterable`);
  if (isIterable(source)) return run.made([...source]);
  const length = hasOwn(source, 'length') ? toNumber(source.length, run) : 0;
  run.budget.allowList(length);
  const item = (key: string): unknown => (hasOwn(source, key) ? source[key] : undefined);
  return run.made(Array.from({ length }, (_, index) => item(String(index))));
}

function primitives(args: List, run: Run): List {
  return args.map((arg) => toPrimitive(arg, run, 'number'));
}

/** An expression changes a copy of any list that it did not make itself. */
function changing(method: Method<List>): Method<List> {
  return (list, args, run) => {
    const target = run.mayChange(list) ? list : run.made(list.slice());
    const result = method(target, args, run);
    run.budget.allowList(target.length);
    return result;
  };
}

function moving(name: string): Method<List> {
  return (list, args, run) => {
    run.budget.scan(list.length * ITEM_WIDTH);
    return native(list, name, args);
  };
}

function visiting(name: string): Method<List> {
  return (list, [visit], run) => moving(name)(list, [callback(visit, run)], run);
}

function reducing(name: string): Method<List> {
  return (list, [combine, ...start], run) => moving(name)(list, [callback(combine, run), ...start], run);
}

function searching(name: string): Method<List> {
  return (list, [sought, ...from], run) => {
    if (typeof sought === 'string') run.budget.scan(list.length * sought.length);
    const known = isExact(sought) ? list.map((item) => (sameJson(item, sought) ? sought : item)) : list;
    return moving(name)(known, [sought, ...primitives(from, run)], run);
  };
}

function sort(list: List, [comparator]: List, run: Run): List {
  const byText = (a: unknown, b: unknown): number => {
    run.budget.spend();
    const [left, right] = [toText(a, run), toText(b, run)];
    return left < right ? -1 : Number(left > right);
  };
  const compare = comparator === undefined ? byText : callback(comparator, run);
  run.budget.spend(list.length);
  return list.sort((a, b) => toNumber(compare(a, b), run));
}

function flatten(list: List, depth: number, run: Run): List {
  const flat: List = [];
  const add = (items: List, levels: number): void => {
    run.budget.spend(items.length);
    items.forEach((item) => {
      if (Array.isArray(item) && levels > 0) run.budget.nested(() => add(item, levels - 1));
      else run.budget.allowList(flat.push(item));
    });
  };
  add(list, depth);
  return run.made(flat);
}
