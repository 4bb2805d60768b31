import { entriesOf } from '../java/collection-methods.js';
import { describe } from '../java/values.js';
import type { Collector, Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';

type Start = (source: unknown, run: Run) => Collector;
type MapEntry = ReturnType<typeof entriesOf>[number];

const NOTHING: Collector = { items: [], add: () => true, result: () => null };

const STARTS: Readonly<Record<string, Start>> = {
  '![': project,
  '?[': (source, run) => select(source, 'all', run),
  '^[': (source, run) => select(source, 'first', run),
  '$[': (source, run) => select(source, 'last', run),
};

/** Projection and the three selections, each after `.` and after `?.`. */
export const collectors = Object.fromEntries(
  Object.entries(STARTS).flatMap(([opening, start]): [string, Start][] => [
    [`.${opening}`, start],
    [`?.${opening}`, (source, run) => (isNothing(source) ? NOTHING : start(source, run))],
  ]),
);

function project(source: unknown, run: Run): Collector {
  const outcomes: unknown[] = [];
  return {
    items: itemsOf(source, run),
    add: (_, outcome) => void outcomes.push(outcome),
    result: () => outcomes,
  };
}

function select(source: unknown, which: 'all' | 'first' | 'last', run: Run): Collector {
  const chosen: unknown[] = [];
  return {
    items: itemsOf(source, run),
    add(item, outcome) {
      if (typeof outcome !== 'boolean')
        throw new TypeError(`a selection needs true or false, not ${describe(outcome)}`);
      if (outcome) chosen.push(item);
      return outcome && which === 'first';
    },
    result() {
      if (which !== 'all' && chosen.length === 0) return null;
      if (!isRecord(source)) return which === 'all' ? chosen : chosen.at(-1);
      const entries = (which === 'all' ? chosen : chosen.slice(-1)) as MapEntry[];
      return Object.fromEntries(entries.map(({ key, value }) => [key, value]));
    },
  };
}

function itemsOf(source: unknown, run: Run): readonly unknown[] {
  if (Array.isArray(source)) return source;
  if (isRecord(source)) return entriesOf(source, run);
  throw new TypeError(`a list or map is needed, not ${describe(source)}`);
}
