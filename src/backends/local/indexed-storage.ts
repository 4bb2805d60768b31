import { unwrap, type IDBPTransaction } from 'idb';
import { staleWrite, type Entry, type Storage, type Table, type Write } from '../../automation/storage.js';
import { Database } from './database.js';
import { withLease } from './lease.js';

/** Beyond this many keys, reading the whole range that they span is quicker than asking for each. */
const MOST_SINGLE_READS = 2000;

export class IndexedStorage implements Storage {
  private readonly database: Database;

  constructor(name: string) {
    this.database = new Database(name);
  }

  get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined> {
    return this.database.use((database) => database.get(table, key) as Promise<Entry<Value> | undefined>);
  }

  list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]> {
    return this.database.use(
      (database) => database.getAll(table, rangeOf(prefix)) as Promise<Entry<Value>[]>,
    );
  }

  folders(table: Table, prefix: string, limit: number): Promise<string[]> {
    return this.database.use(async (database) => {
      const found: string[] = [];
      let cursor = await database.transaction(table).store.openKeyCursor(rangeOf(prefix));
      while (cursor && found.length < limit) {
        const key = cursor.key as string;
        const folder = key.slice(0, key.indexOf('/', prefix.length) + 1);
        if (folder) found.push(folder);
        cursor = await cursor.continue(folder ? successor(folder) : undefined);
      }
      return found;
    });
  }

  async commit(writes: readonly Write[]): Promise<void> {
    if (!writes.length) return;
    await this.database.use(async (database) => {
      const transaction = database.transaction([...new Set(writes.map(({ table }) => table))], 'readwrite');
      const store = (table: Table): IDBObjectStore => unwrap(transaction).objectStore(table);
      try {
        const revisions = await revisionsOf(writes, transaction);
        for (const write of writes) {
          const { table, key, value } = write;
          const revision = revisions.get(table)?.get(key) ?? 0;
          if ((write.revision ?? revision) !== revision) throw staleWrite(write);
          if (value === undefined) store(table).delete(key);
          else store(table).put({ key, value, revision: revision + 1 });
        }
      } catch (thrown) {
        transaction.done.catch(() => undefined);
        if (!transaction.error) transaction.abort();
        throw thrown;
      }
      await transaction.done.catch((thrown: unknown) =>
        Promise.reject(transaction.error ?? (thrown as Error)),
      );
    });
  }

  async lock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    // Pages without TLS have no Web Locks.
    const { locks } = navigator as Partial<Navigator>;
    return locks
      ? locks.request(`${this.database.name}:${name}`, work)
      : withLease(this.database, name, work);
  }
}

/** By table and key, for the entries that exist. */
async function revisionsOf(
  writes: readonly Write[],
  transaction: IDBPTransaction<unknown, Table[], 'readwrite'>,
): Promise<Map<Table, Map<string, number>>> {
  const read = async (table: Table): Promise<[Table, Map<string, number>]> => {
    const store = transaction.objectStore(table);
    const keys = writes.flatMap((write) => (write.table === table ? write.key : [])).sort();
    const entries = (await (keys.length > MOST_SINGLE_READS
      ? store.getAll(IDBKeyRange.bound(keys[0], keys.at(-1)))
      : Promise.all(keys.map((key) => store.get(key))))) as (Entry | undefined)[];
    return [table, new Map(entries.flatMap((entry) => (entry ? [[entry.key, entry.revision]] : [])))];
  };
  return new Map(await Promise.all([...transaction.objectStoreNames].map(read)));
}

function rangeOf(prefix: string): IDBKeyRange | undefined {
  return prefix ? IDBKeyRange.bound(prefix, successor(prefix), false, true) : undefined;
}

/** The first text after all those that start with `prefix`. */
function successor(prefix: string): string {
  return prefix.slice(0, -1) + String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
}
