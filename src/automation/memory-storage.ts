import { SortedMap } from './sorted-map.js';
import { staleWrite, successor, type Entry, type Storage, type Table, type Write } from './storage.js';
import { cloneValue } from './stored-value.js';
import { Turns } from './turns.js';

export class MemoryStorage implements Storage {
  private readonly tables = new Map<Table, SortedMap<Entry>>();
  private readonly turns = new Turns();

  get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined> {
    return Promise.resolve(cloneValue(this.entries(table).get(key)) as Entry<Value> | undefined);
  }

  list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]> {
    return Promise.resolve(cloneValue(this.entries(table).valuesUnder(prefix)) as Entry<Value>[]);
  }

  folders(table: Table, prefix: string, limit: number): Promise<string[]> {
    const entries = this.entries(table);
    const found: string[] = [];
    let key = entries.keyFrom(prefix);
    while (key?.startsWith(prefix) && found.length < limit) {
      const folder = key.slice(0, key.indexOf('/', prefix.length) + 1);
      if (folder) found.push(folder);
      key = entries.keyFrom(folder ? successor(folder) : `${key}\0`);
    }
    return Promise.resolve(found);
  }

  commit(writes: readonly Write[]): Promise<void> {
    const current = ({ table, key }: Write): number => this.entries(table).get(key)?.revision ?? 0;
    const stale = writes.find((write) => write.revision !== undefined && write.revision !== current(write));
    if (stale) return Promise.reject(staleWrite(stale));
    for (const write of cloneValue(writes)) {
      const { table, key, value } = write;
      if (value === undefined) this.entries(table).delete(key);
      else this.entries(table).set(key, { key, value, revision: current(write) + 1 });
    }
    return Promise.resolve();
  }

  lock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    return this.turns.take(name, work);
  }

  private entries(table: Table): SortedMap<Entry> {
    const entries = this.tables.get(table) ?? new SortedMap<Entry>();
    this.tables.set(table, entries);
    return entries;
  }
}
