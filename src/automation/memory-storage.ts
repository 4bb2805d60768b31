import { staleWrite, type Entry, type Storage, type Table, type Write } from './storage.js';
import { Turns } from './turns.js';

export class MemoryStorage implements Storage {
  private readonly tables = new Map<Table, Map<string, Entry>>();
  private readonly turns = new Turns();

  get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined> {
    return Promise.resolve(structuredClone(this.entries(table).get(key)) as Entry<Value> | undefined);
  }

  list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]> {
    const found = [...this.entries(table).values()].filter(({ key }) => key.startsWith(prefix));
    return Promise.resolve(structuredClone(found.sort((a, b) => (a.key < b.key ? -1 : 1))) as Entry<Value>[]);
  }

  folders(table: Table, prefix: string, limit: number): Promise<string[]> {
    const keys = [...this.entries(table).keys()].filter((key) => key.startsWith(prefix));
    const folders = new Set(keys.map((key) => key.slice(0, key.indexOf('/', prefix.length) + 1)));
    return Promise.resolve([...folders].filter(Boolean).sort().slice(0, limit));
  }

  commit(writes: readonly Write[]): Promise<void> {
    const current = ({ table, key }: Write): number => this.entries(table).get(key)?.revision ?? 0;
    const stale = writes.find((write) => write.revision !== undefined && write.revision !== current(write));
    if (stale) return Promise.reject(staleWrite(stale));
    for (const write of structuredClone(writes)) {
      const { table, key, value } = write;
      if (value === undefined) this.entries(table).delete(key);
      else this.entries(table).set(key, { key, value, revision: current(write) + 1 });
    }
    return Promise.resolve();
  }

  lock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    return this.turns.take(name, work);
  }

  private entries(table: Table): Map<string, Entry> {
    const entries = this.tables.get(table) ?? new Map<string, Entry>();
    this.tables.set(table, entries);
    return entries;
  }
}
