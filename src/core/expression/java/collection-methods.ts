import { setMember } from '../../json.js';
import type { Run } from '../run.js';
import { needIndex, needList, needMap, toText } from './convert.js';
import type { Methods } from './method.js';
import { admit, equal, isInteger } from './values.js';

type JavaMap = Record<string, unknown>;

const ITEMS_PER_STEP = 16;

export const listMethods: Methods<unknown[]> = {
  size: [0, 0, (self) => self.length],
  isEmpty: [0, 0, (self) => self.length === 0],
  get: [1, 1, (self, [index]) => self[needIndex(index, self.length - 1)]],
  getFirst: [0, 0, (self) => self[needIndex(0, self.length - 1)]],
  getLast: [0, 0, (self) => self[needIndex(Math.max(0, self.length - 1), self.length - 1)]],
  contains: [1, 1, (self, [item], run) => indexOf(self, item, run) >= 0],
  containsAll: [1, 1, (self, [items], run) => needList(items).every((item) => indexOf(self, item, run) >= 0)],
  indexOf: [1, 1, (self, [item], run) => indexOf(self, item, run)],
  lastIndexOf: [
    1,
    1,
    (self, [item], run) => {
      const index = indexOf(run.made([...self].reverse()), item, run);
      return index < 0 ? index : self.length - 1 - index;
    },
  ],
  toArray: [0, 0, (self, _, run) => run.made([...self])],
  subList: [
    2,
    2,
    (self, [from, to], run) => {
      const end = needIndex(to, self.length);
      return run.made(self.slice(needIndex(from, end), end));
    },
  ],
  add: [
    1,
    2,
    (self, args, run) => {
      if (args.length === 1) return append(self, args, run);
      run.budget.scan(self.length);
      self.splice(needIndex(args[0], self.length), 0, admit(args[1], self, run));
      return null;
    },
  ],
  addAll: [1, 1, (self, [items], run) => append(self, [...needList(items)], run)],
  set: [
    2,
    2,
    (self, [index, item], run) =>
      self.splice(needIndex(index, self.length - 1), 1, admit(item, self, run))[0],
  ],
  remove: [
    1,
    1,
    (self, [item], run) => {
      run.budget.scan(self.length);
      if (isInteger(item)) return changing(self, run).splice(needIndex(item, self.length - 1), 1)[0];
      const index = indexOf(self, item, run);
      return index >= 0 && changing(self, run).splice(index, 1).length > 0;
    },
  ],
  removeAll: [
    1,
    1,
    (self, [items], run) => keep(self, (item) => indexOf(needList(items), item, run) < 0, run),
  ],
  retainAll: [
    1,
    1,
    (self, [items], run) => keep(self, (item) => indexOf(needList(items), item, run) >= 0, run),
  ],
  clear: [0, 0, (self, _, run) => void keep(self, () => false, run)],
};

export const mapMethods: Methods<JavaMap> = {
  size: [0, 0, (self, _, run) => keys(self, run).length],
  isEmpty: [0, 0, (self, _, run) => keys(self, run).length === 0],
  get: [1, 1, (self, [key], run) => valueAt(self, toText(key, run))],
  getOrDefault: [
    2,
    2,
    (self, [key, other], run) => (Object.hasOwn(self, toText(key, run)) ? self[toText(key, run)] : other),
  ],
  containsKey: [1, 1, (self, [key], run) => Object.hasOwn(self, toText(key, run))],
  containsValue: [1, 1, (self, [value], run) => indexOf(run.made(Object.values(self)), value, run) >= 0],
  keySet: [0, 0, (self, _, run) => keys(self, run)],
  values: [0, 0, (self, _, run) => run.made(Object.values(self))],
  entrySet: [0, 0, (self, _, run) => entriesOf(self, run)],
  getKey: [0, 0, (self) => valueAt(self, 'key')],
  getValue: [0, 0, (self) => valueAt(self, 'value')],
  put: [2, 2, (self, [key, value], run) => put(self, toText(key, run), value, run)],
  putIfAbsent: [
    2,
    2,
    (self, [key, value], run) => valueAt(self, toText(key, run)) ?? put(self, toText(key, run), value, run),
  ],
  putAll: [
    1,
    1,
    (self, [other], run) => {
      for (const { key, value } of entriesOf(needMap(other), run)) store(self, key, value, run);
    },
  ],
  remove: [
    1,
    1,
    (self, [key], run) => {
      const previous = valueAt(self, toText(key, run));
      Reflect.deleteProperty(changing(self, run), toText(key, run));
      return previous;
    },
  ],
  clear: [
    0,
    0,
    (self, _, run) => {
      for (const key of keys(self, run)) Reflect.deleteProperty(changing(self, run), key);
    },
  ],
};

export function valueAt(map: JavaMap, key: string): unknown {
  return Object.hasOwn(map, key) ? (map[key] ?? null) : null;
}

export function store(map: JavaMap, key: string, value: unknown, run: Run): void {
  const admitted = admit(value, map, run);
  const slot = Object.getOwnPropertyDescriptor(map, key);
  if (slot && (slot.writable || slot.set !== undefined)) map[key] = admitted;
  else setMember(map, key, admitted);
}

export function entriesOf(map: JavaMap, run: Run): { key: string; value: unknown }[] {
  return run.made(
    Object.entries(map).map(([key, value]) => (run.owns(map) ? run.made({ key, value }) : { key, value })),
  );
}

export function indexOf(list: readonly unknown[], item: unknown, run: Run): number {
  const index = list.findIndex((other) => equal(other, item, run));
  run.budget.spend((index < 0 ? list.length : index) / ITEMS_PER_STEP);
  return index;
}

export function append(list: unknown[], items: readonly unknown[], run: Run): boolean {
  run.budget.allowList(list.length + items.length);
  run.budget.spend(items.length);
  for (const item of items) list.push(admit(item, list, run));
  return items.length > 0;
}

function keys(map: JavaMap, run: Run): string[] {
  return run.made(Object.keys(map));
}

function put(map: JavaMap, key: string, value: unknown, run: Run): unknown {
  const previous = valueAt(map, key);
  store(map, key, value, run);
  return previous;
}

function keep(list: unknown[], test: (item: unknown) => boolean, run: Run): boolean {
  const kept = run.made(changing(list, run).filter(test));
  const hasChanged = kept.length < list.length;
  list.length = 0;
  for (const item of kept) list.push(item);
  return hasChanged;
}

function changing<Holder extends object>(holder: Holder, run: Run): Holder {
  admit(null, holder, run);
  return holder;
}
