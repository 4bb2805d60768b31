import { OmniError } from '../core/errors.js';
import type { Entry, Storage, Table, Write } from './storage.js';

export class MemoryStorage implements Storage {
  private readonly tables = new Map<Table, Map<string, Entry>>();
  private readonly locks = new Map<string, Promise<unknown>>();

  get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined> {
    return Promise.resolve(structuredClone(this.entries(table).get(key)) as Entry<Value> | undefined);
  }

  list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]> {
    const found = [...this.entries(table).values()].filter(({ key }) => key.startsWith(prefix));
    return Promise.resolve(structuredClone(found.sort((a, b) => (a.key < b.key ? -1 : 1))) as Entry<Value>[]);
  }

  commit(writes: readonly Write[]): Promise<void> {
    const current = ({ table, key }: Write): number => this.entries(table).get(key)?.revision ?? 0;
    const stale = writes.find((write) => write.revision !== undefined && write.revision !== current(write));
    if (stale) return Promise.reject(new OmniError('conflict', `${stale.key} has changed meanwhile.`));
    for (const write of structuredClone(writes)) {
      const { table, key, value } = write;
      if (value === undefined) this.entries(table).delete(key);
      else this.entries(table).set(key, { key, value, revision: current(write) + 1 });
    }
    return Promise.resolve();
  }

  lock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.locks.get(name) ?? Promise.resolve()).then(work);
    const released = result
      .catch(() => undefined)
      .finally(() => this.locks.get(name) === released && this.locks.delete(name));
    this.locks.set(name, released);
    return result;
  }

  private entries(table: Table): Map<string, Entry> {
    const entries = this.tables.get(table) ?? new Map<string, Entry>();
    this.tables.set(table, entries);
    return entries;
  }
}
