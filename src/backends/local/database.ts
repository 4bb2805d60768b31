import { openDB, type IDBPDatabase } from 'idb';
import { TABLES } from '../../automation/storage.js';
import { OmniError, toOmniError } from '../../core/errors.js';

/** Raised with each change to the tables or to what they hold, along with a step in `upgrade`. */
const VERSION = 2;

export const LEASES = 'leases';

const REASONS = new Map([
  ['QuotaExceededError', 'is full. Nothing was changed; free some space and try again'],
  ['VersionError', 'was written by a newer version of omni-elements. It is left as it is; reload the page'],
  ['SecurityError', 'is refused by the browser. Allow this site to store data'],
]);

/** One connection, which is opened on first use and again after it was lost. */
export class Database {
  private connection?: Promise<IDBPDatabase>;

  /** `onDeleted` is called when any tab deletes the database, or the browser clears it. */
  constructor(
    readonly name: string,
    private readonly onDeleted: () => void = () => undefined,
  ) {}

  /** Whatever IndexedDB throws comes out as a `storage` error. */
  async use<Result>(work: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
    try {
      return await work(await (this.connection ??= this.open()));
    } catch (cause) {
      if (cause instanceof OmniError) throw cause;
      const { name = '' } = Object(cause) as Partial<Error>;
      if (name === 'InvalidStateError') this.connection = undefined;
      const reason = REASONS.get(name) ?? `cannot be used: ${toOmniError(cause).message.replace(/\.$/, '')}`;
      throw new OmniError('storage', `The browser's storage "${this.name}" ${reason}.`, { cause });
    }
  }

  private async open(): Promise<IDBPDatabase> {
    const forget = (): void => (this.connection = undefined);
    // So that `connection` is set before a refusal can clear it.
    await Promise.resolve();
    try {
      const database: IDBPDatabase = await openDB(this.name, VERSION, {
        // An entry of version 1 is one of version 2 as it stands.
        upgrade(upgraded) {
          const missing = [...TABLES, LEASES].filter((table) => !upgraded.objectStoreNames.contains(table));
          for (const table of missing) upgraded.createObjectStore(table, { keyPath: 'key' });
        },
        // Another tab wants to upgrade or delete the database.
        blocking: (_version, nextVersion) => {
          database.close();
          forget();
          if (nextVersion === null) this.onDeleted();
        },
        terminated: () => {
          forget();
          this.onDeleted();
        },
      });
      return database;
    } catch (thrown) {
      forget();
      throw thrown;
    }
  }
}
