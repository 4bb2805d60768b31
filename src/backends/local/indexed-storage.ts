import { unwrap, type IDBPDatabase, type IDBPTransaction } from 'idb';
import {
  staleWrite,
  successor,
  type Entry,
  type Storage,
  type Table,
  type Write,
} from '../../automation/storage.js';
import { blobsOf } from '../../automation/stored-value.js';
import { OmniError } from '../../core/errors.js';
import { Database } from './database.js';
import { withLease } from './lease.js';
import { entryOf, packed, packedWithBytes, type Packed, type Row } from './row-format.js';

/** Beyond this many keys, reading the whole range that they span is quicker than asking for each. */
const MOST_SINGLE_READS = 2000;

export class IndexedStorage implements Storage {
  private readonly database: Database;
  private refusesBlobs = false;

  constructor(name: string, onDeleted?: () => void) {
    this.database = new Database(name, onDeleted);
  }

  async get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined> {
    const row = await this.database.use((database) => database.get(table, key) as Promise<Row | undefined>);
    return row && entryOf(row);
  }

  async list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]> {
    const rows = await this.database.use((database) => database.getAll(table, rangeOf(prefix)));
    return (rows as Row[]).map(entryOf<Value>);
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

  /** WebKit's private windows refuse a Blob, which only an attempt shows. They take its bytes. */
  async commit(writes: readonly Write[]): Promise<void> {
    if (!writes.length) return;
    await this.database.use(async (database) => {
      const hasFiles = (): boolean => writes.some(({ value }) => blobsOf(value).size);
      try {
        if (!(this.refusesBlobs && hasFiles())) {
          await transact(database, writes, writes.map(packed));
          return;
        }
      } catch (thrown) {
        const isFull = (Object(thrown) as Partial<Error>).name === 'QuotaExceededError';
        if (thrown instanceof OmniError || isFull || !hasFiles()) throw thrown;
      }
      await transact(database, writes, await Promise.all(writes.map(packedWithBytes)));
      this.refusesBlobs = true;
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

/** `values` has one for each write. */
async function transact(
  database: IDBPDatabase,
  writes: readonly Write[],
  values: readonly Packed[],
): Promise<void> {
  const transaction = database.transaction([...new Set(writes.map(({ table }) => table))], 'readwrite');
  const store = (table: Table): IDBObjectStore => unwrap(transaction).objectStore(table);
  try {
    const revisions = await revisionsOf(writes, transaction);
    for (const [index, write] of writes.entries()) {
      const { table, key, value } = write;
      const revision = revisions.get(table)?.get(key) ?? 0;
      if ((write.revision ?? revision) !== revision) throw staleWrite(write);
      if (value === undefined) store(table).delete(key);
      else store(table).put({ key, ...values[index], revision: revision + 1 });
    }
  } catch (thrown) {
    transaction.done.catch(() => undefined);
    if (!transaction.error) transaction.abort();
    throw thrown;
  }
  await transaction.done.catch((thrown: unknown) => Promise.reject(transaction.error ?? (thrown as Error)));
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
