import { successor } from './storage.js';

/** Beyond this many new or removed keys between two reads, one sort is quicker than placing each. */
const MOST_PLACED = 1000;

/** A map that gives its keys in order, from any key on, without looking at those before. */
export class SortedMap<Value> {
  private readonly values = new Map<string, Value>();
  private sorted: string[] | undefined = [];
  private placed = 0;

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  set(key: string, value: Value): void {
    if (!this.values.has(key)) this.change((keys) => keys.splice(firstFrom(key, keys), 0, key));
    this.values.set(key, value);
  }

  delete(key: string): void {
    if (this.values.delete(key)) this.change((keys) => keys.splice(firstFrom(key, keys), 1));
  }

  /** The first key that is not before `start`. */
  keyFrom(start: string): string | undefined {
    const keys = this.keys();
    return keys[firstFrom(start, keys)];
  }

  valuesUnder(prefix: string): Value[] {
    const keys = this.keys();
    const end = prefix ? firstFrom(successor(prefix), keys) : keys.length;
    return keys.slice(firstFrom(prefix, keys), end).map((key) => this.values.get(key) as Value);
  }

  private keys(): string[] {
    this.placed = 0;
    return (this.sorted ??= [...this.values.keys()].sort());
  }

  private change(edit: (keys: string[]) => void): void {
    if (++this.placed > MOST_PLACED) this.sorted = undefined;
    if (this.sorted) edit(this.sorted);
  }
}

function firstFrom(start: string, keys: readonly string[]): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((keys[middle] ?? '') < start) low = middle + 1;
    else high = middle;
  }
  return low;
}
