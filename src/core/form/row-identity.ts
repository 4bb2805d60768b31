import { normalDigits } from '../exact-number.js';
import { isList, isNumber, isObject, keysOf, member, sameJson, type Json } from '../json.js';

/** Where a row is in another version of its list. */
export interface Match {
  readonly index: number;
  /** Its id, its name or its whole content is the same. Any other match may be a row that took its place. */
  readonly isSure: boolean;
}

type Rows = readonly Json[];
type Keys = readonly string[];

const ID_KEYS = ['id', '_id', '@id', 'Id', 'ID', 'uuid', 'guid', 'uid', 'pk', 'identification', 'uri'];
const NAME_KEY = /^(name|title|label|key|code|sku|slug|email)$|_id$|[a-z]I[dD]$/;
/** Comparing each changed row with each other stops here. */
const MOST_COMPARISONS = 100_000;

/** The same text for equal values, whatever the order of their keys. */
export function contentOf(value: Json | undefined): string {
  if (isNumber(value)) return normalDigits(value);
  if (isList(value)) return `[${value.map(contentOf).join()}]`;
  if (!isObject(value)) return JSON.stringify(value ?? null);
  const members = keysOf(value).map((key) => JSON.stringify(key) + contentOf(value[key]));
  return `{${members.sort().join()}}`;
}

export function idOf(row: Json | undefined): string | undefined {
  const id = ID_KEYS.map((key) => member(row, key)).find(isLabel);
  return id === undefined ? undefined : contentOf(id);
}

function nameOf(row: Json | undefined): string | undefined {
  if (!isObject(row) || idOf(row) !== undefined) return undefined;
  const names = Object.entries(row).filter(([key, value]) => NAME_KEY.test(key) && isLabel(value));
  return names.length ? contentOf(Object.fromEntries(names)) : undefined;
}

function isLabel(value: Json | undefined): boolean {
  return isNumber(value) || (typeof value === 'string' && value !== '');
}

/** For each row of `before`, its place in `after`, unless it is gone. */
export function matchRows(before: Rows, after: Rows): (Match | undefined)[] {
  const matches = before.map((): Match | undefined => undefined);
  const open = new Set(before.keys());
  const free = new Set(after.keys());
  const pair = (from: number, index: number | undefined, isSure: boolean): void => {
    if (index === undefined || !open.has(from) || !free.delete(index)) return;
    open.delete(from);
    matches[from] = { index, isSure };
  };

  // Of several equal rows, those that stand where they stood are the unchanged ones.
  if (before.length === after.length)
    for (const from of open) if (sameJson(before[from], after[from])) pair(from, from, true);
  for (const identify of [contentOf, idOf, nameOf]) {
    const candidates = groupBy(free, (index) => identify(after[index]));
    for (const [identity, group] of groupBy(open, (from) => identify(before[from]))) {
      const found = candidates.get(identity) ?? [];
      const isClear = identify === contentOf || (group.length === 1 && found.length === 1);
      if (isClear) group.forEach((from, nth) => pair(from, found.at(nth), true));
    }
  }

  // A row whose id is nowhere has been removed. One with no id may have been edited.
  const ids = new Set([...free].map((index) => idOf(after[index])));
  for (const from of open) {
    const id = idOf(before[from]);
    if (id !== undefined && !ids.has(id)) open.delete(from);
  }
  const pairs = [...(open.size * free.size > MOST_COMPARISONS ? [] : open)].flatMap((from) =>
    [...free].map((index) => ({ from, index, shared: sharedMembers(before[from], after[index]) })),
  );
  for (const { from, index, shared } of pairs.sort((a, b) => b.shared - a.shared))
    if (shared) pair(from, index, false);
  for (const from of open) {
    const previous = from ? matches[from - 1]?.index : -1;
    if (previous !== undefined) pair(from, previous + 1, false);
  }
  return matches;
}

function groupBy(
  indexes: Iterable<number>,
  identify: (index: number) => string | undefined,
): Map<string, number[]> {
  const groups = new Map<string, number[]>();
  for (const index of indexes) {
    const identity = identify(index);
    if (identity !== undefined) (groups.get(identity) ?? groups.set(identity, []).get(identity))?.push(index);
  }
  return groups;
}

function sharedMembers(a: Json | undefined, b: Json | undefined): number {
  return isObject(a) ? keysOf(a).filter((key) => sameJson(a[key], member(b, key))).length : 0;
}

/** Finds a place of `before` in `after`, wherever its rows have moved. It gives none if a row is not surely there. */
export function tracer(
  before: Json | undefined,
  after: Json | undefined,
): (keys: Keys) => string[] | undefined {
  const known = new Map<Rows, (Match | undefined)[]>();
  return (keys) => {
    const traced: string[] = [];
    let [from, to] = [before, after];
    for (const key of keys) {
      let step = key;
      if (isList(from)) {
        if (!known.has(from)) known.set(from, matchRows(from, isList(to) ? to : []));
        const match = known.get(from)?.[Number(key)];
        if (!match?.isSure) return undefined;
        step = String(match.index);
      }
      traced.push(step);
      [from, to] = [member(from, key), member(to, step)];
    }
    return traced;
  };
}
