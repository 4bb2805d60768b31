import { append, indexOf } from '../../core/expression/java/collection-methods.js';
import { needIndex, needList, needText } from '../../core/expression/java/convert.js';
import { listOrEmpty, oneOrMany } from './arguments.js';
import type { Util } from './util.js';

export const util: Util = {
  first: [1, 1, (_, [list]) => listOrEmpty(list)[0]],
  last: [1, 1, (_, [list]) => listOrEmpty(list).at(-1)],
  size: [1, 1, (_, [list]) => listOrEmpty(list).length],
  empty: [0, 1, (_, [list], run) => (list === undefined ? run.made([]) : listOrEmpty(list).length === 0)],
  create: [0, Infinity, (_, items, run) => run.made(items)],
  copy: [1, 1, (_, [list], run) => run.made([...listOrEmpty(list)])],
  add: [
    2,
    3,
    (_, [list, item, ignoreNulls = true], run) => {
      const items = needList(list ?? run.made([]));
      if (item !== null || ignoreNulls === false) append(items, [item], run);
      return items;
    },
  ],
  remove: [
    2,
    2,
    (_, [list, index], run) => {
      const items = needList(list);
      run.budget.scan(items.length);
      items.splice(needIndex(index, items.length - 1), 1);
      return items;
    },
  ],
  contains: [
    2,
    Infinity,
    (_, [list, ...needles], run) =>
      needles.flatMap(oneOrMany).some((needle) => indexOf(listOrEmpty(list), needle, run) >= 0),
  ],
  sublist: [2, 2, (_, [list, range], run) => run.made(sublist(listOrEmpty(list), needText(range, run)))],
};

/** The end of the range belongs to it. */
function sublist(items: readonly unknown[], range: string): unknown[] {
  const spelt = range
    .replace(/\s/g, '')
    .replaceAll('first', '0')
    .replaceAll('last', String(Math.max(0, items.length - 1)));
  const [, from, to = from] = /^(\d*)(?::(\d*))?$/.exec(spelt) ?? [];
  if (from === undefined) throw new SyntaxError(`"${range}" is no range; write first, last, 1:3, 1: or :3`);
  return items.slice(Number(from), to ? Number(to) + 1 : undefined);
}
