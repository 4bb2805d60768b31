import { isList, isObject, keysOf, member, sameJson, type Json, type JsonObject } from '../json.js';
import { toPointer } from '../pointer.js';
import { contentOf, idOf, matchRows, type Match } from './row-identity.js';

type Value = Json | undefined;
type Rows = readonly Json[];
type Keys = readonly string[];

/** A place in `mine` that both sides have changed, each in its own way. */
export interface Conflict {
  readonly keys: Keys;
  readonly theirs: Value;
}

export interface MergeRules {
  readonly winner: 'mine' | 'theirs';
  /** The pointers of defaults and computed values in `mine`, which give way without a conflict. */
  readonly derived?: readonly string[];
  /** The pointers of objects in `mine` that are one value, such as a file, and are never mixed. */
  readonly indivisible?: readonly string[];
}

/** A row of the result, which both lists may hold. */
interface Row {
  readonly value: Value;
  /** Its place in the base. */
  readonly origin?: number;
}

/** A three-way merge of two people's edits of `base`. Rows are told apart by their identity, not by their place. */
export function mergeEdits(
  base: Value,
  mine: Value,
  theirs: Value,
  rules: MergeRules,
): { value: Value; conflicts: Conflict[] } {
  const merge = new Merge(rules);
  return { value: merge.values(base, mine, theirs, []), conflicts: merge.conflicts };
}

class Merge {
  readonly conflicts: Conflict[] = [];

  constructor(private readonly rules: MergeRules) {}

  values(base: Value, mine: Value, theirs: Value, keys: Keys): Value {
    if (!haveDiverged(base, mine, theirs)) return sameJson(base, mine) ? theirs : mine;
    if (this.rules.derived?.includes(toPointer(keys))) return theirs;
    if (isObject(mine) && isObject(theirs) && this.isDivisible(base ?? {}, mine, theirs, keys)) {
      const names = [...new Set([...keysOf(mine), ...keysOf(theirs)])];
      const merged = names.map((key) => {
        const [old, my, their] = [base, mine, theirs].map((side) => member(side, key));
        return [key, this.values(old, my, their, [...keys, key])] as const;
      });
      return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    }
    const [old, my, their] = [base, mine, theirs].map((side) => side ?? []);
    if (!isList(old) || !isList(my) || !isList(their)) return this.conflict(mine, theirs, keys);
    const rows = this.lists(old, my, their, keys);
    return rows.length || (mine && theirs) ? rows : isList(mine) ? theirs : mine;
  }

  private conflict<Kind extends Value>(mine: Kind, theirs: Kind, keys: Keys): Kind {
    this.conflicts.push({ keys, theirs });
    return this.rules.winner === 'mine' ? mine : theirs;
  }

  /** An object with another id is another thing. The record's own id may be a field like any other. */
  private isDivisible(base: Json, mine: JsonObject, theirs: JsonObject, keys: Keys): boolean {
    const ids = new Set([base, theirs, keys.length ? mine : base].flatMap((side) => idOf(side) ?? []));
    return isObject(base) && ids.size < 2 && !this.rules.indivisible?.includes(toPointer(keys));
  }

  private lists(base: Rows, mine: Rows, theirs: Rows, keys: Keys): Rows {
    const [inMine, inTheirs] = [matchRows(base, mine), matchRows(base, theirs)];
    if (isShiftedTuple(base, mine, inMine) || isShiftedTuple(base, theirs, inTheirs))
      return this.conflict(mine, theirs, keys);
    // A row with no id that seems gone on both sides may live on, edited, on one of them.
    const mayLiveOn = base.some((row, at) => !inMine[at] && !inTheirs[at] && idOf(row) === undefined);
    if (mayLiveOn && (hasUnknownRows(mine, inMine) || hasUnknownRows(theirs, inTheirs))) {
      if (this.conflict(mine, theirs, keys) === theirs) return theirs;
    }

    const myRows = mine.map((value): Row => ({ value }));
    const theirRows = theirs.map((value): Row => ({ value }));
    base.forEach((old, origin) => {
      const [a, b] = [inMine[origin], inTheirs[origin]];
      const [my, their] = [a && mine[a.index], b && theirs[b.index]];
      const at = a ? [...keys, String(a.index)] : keys;
      const isUnsafe = haveDiverged(old, my, their) && !(a?.isSure && b?.isSure);
      const row = {
        origin,
        value: isUnsafe ? this.conflict(my, their, at) : this.values(old, my, their, at),
      };
      if (a) myRows[a.index] = row;
      if (b) theirRows[b.index] = row;
    });
    this.joinAdditions(myRows, theirRows, keys);

    const rows = this.ordered(myRows, theirRows, keys).flatMap(({ value }) =>
      value === undefined ? [] : [value],
    );
    return [base, mine, theirs].every(isSetOfValues) ? distinct(rows) : rows;
  }

  /** A row that both sides have added is one row. */
  private joinAdditions(myRows: Row[], theirRows: readonly Row[], keys: Keys): void {
    const isAdded = ({ origin }: Row): boolean => origin === undefined;
    const [mine, theirs] = [myRows.filter(isAdded), theirRows.filter(isAdded)];
    const valuesOf = (rows: Row[]): Rows => rows.map(({ value }) => value ?? null);
    matchRows(valuesOf(mine), valuesOf(theirs)).forEach((match, nth) => {
      const [my, their] = [mine[nth], match?.isSure && theirs[match.index]];
      if (!my || !their) return;
      const index = myRows.indexOf(my);
      const at = [...keys, String(index)];
      const value = sameJson(my.value, their.value) ? my.value : this.conflict(my.value, their.value, at);
      myRows[index] = Object.assign(their, { value });
    });
  }

  /** The order of the side that has moved rows, with each of the other's rows after its neighbour. */
  private ordered(myRows: readonly Row[], theirRows: readonly Row[], keys: Keys): Row[] {
    const originsOf = (rows: readonly Row[], others: Set<Row>): number[] =>
      rows.flatMap((row) => (others.has(row) ? (row.origin ?? []) : []));
    const [mine, theirs] = [originsOf(myRows, new Set(theirRows)), originsOf(theirRows, new Set(myRows))];
    const base = [...mine].sort((a, b) => a - b);
    const isContested = haveDiverged(base, mine, theirs);
    if (isContested) this.conflicts.push({ keys, theirs: theirRows.map(({ value }) => value ?? null) });
    const isMyOrder = isContested ? this.rules.winner === 'mine' : !sameJson(base, mine);
    const [leading, others] = isMyOrder ? [myRows, theirRows] : [theirRows, myRows];
    const rows = [...leading];
    const led = new Set(leading);
    const lastShared = others.findLastIndex((row) => led.has(row));
    others.forEach((row, at) => {
      if (led.has(row)) return;
      const neighbour = rows.findIndex((other) => other === others[at - 1]);
      rows.splice(at > lastShared ? rows.length : neighbour + 1, 0, row);
    });
    return rows;
  }
}

function haveDiverged(base: Value, mine: Value, theirs: Value): boolean {
  return !sameJson(base, mine) && !sameJson(base, theirs) && !sameJson(mine, theirs);
}

/** In a pair of coordinates, `[1, 2]` to `[2, 3]` is two new values, and no move. */
function isShiftedTuple(base: Rows, side: Rows, matches: readonly (Match | undefined)[]): boolean {
  return (
    base.length === side.length &&
    base.some((row) => typeof row !== 'string' && !isObject(row)) &&
    matches.some((match) => !match?.isSure) &&
    matches.some((match, at) => match && match.index !== at)
  );
}

function hasUnknownRows(side: Rows, matches: readonly (Match | undefined)[]): boolean {
  return matches.filter((match) => match?.isSure).length < side.length;
}

/** Such as tags or ticked options. */
function isSetOfValues(rows: Rows): boolean {
  return rows.every((row) => typeof row === 'string') && distinct(rows).length === rows.length;
}

function distinct(rows: Rows): Rows {
  return [...new Map(rows.map((row) => [contentOf(row), row])).values()];
}
