import { normalDigits } from '../exact-number.js';
import { isList, isNumber, keysOf, type Json } from '../json.js';
import { assertDepth } from './limits.js';

/** Finds repeated items in one pass, by a spelling that equal values share. */
export class Duplicates {
  private readonly spellings = new WeakMap<object, string>();

  /** The index of each item that equals an earlier one. */
  within(items: readonly Json[]): number[] {
    const met = new Set<string>();
    const repeats: number[] = [];
    for (let index = 0; index < items.length; index++) {
      const { size } = met;
      if (met.add(this.remembered(items[index])).size === size) repeats.push(index);
    }
    return repeats;
  }

  private remembered(item: Json = null): string {
    if (typeof item !== 'object' || item === null) return spell(item, 0);
    let spelling = this.spellings.get(item);
    if (spelling === undefined) this.spellings.set(item, (spelling = spell(item, 0)));
    return spelling;
  }
}

function spell(value: Json | undefined, depth: number): string {
  if (isNumber(value)) return normalDigits(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  assertDepth(depth);
  if (isList(value)) return `[${value.map((item) => spell(item, depth + 1)).join()}]`;
  const keys = keysOf(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${spell(value[key], depth + 1)}`).join()}}`;
}
