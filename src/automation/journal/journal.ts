import { OmniError } from '../../core/errors.js';
import type { Storage, Table, Write } from '../storage.js';
import { Turns } from '../turns.js';
import { Interruption } from './interruption.js';
import type { CallRecord } from './records.js';

const VERSION = 1;

/** A stored journal is an entry at `prefix`, whose revision tells who may write next, and its batches after that. */
export interface Address {
  table: Table;
  prefix: string;
}

/** Records by key, of which a later batch's wins and null is one that was dropped. This is a stored format. */
export interface Batch {
  version: number;
  records: [key: string, record: CallRecord | null][];
}

/** The records of one run. With no address, they are kept in memory only. */
export class Journal {
  private readonly records = new Map<string, CallRecord>();
  private readonly unsaved = new Map<string, CallRecord | null>();
  private readonly commits = new Turns();
  private batches = 0;
  private revision = 0;

  constructor(
    private readonly storage: Storage,
    readonly address?: Address,
  ) {}

  static async open(storage: Storage, address: Address): Promise<Journal> {
    const journal = new Journal(storage, address);
    for (const { key, value, revision } of await storage.list<Batch>(address.table, address.prefix)) {
      journal.take(value);
      if (key === address.prefix) journal.revision = revision;
      else journal.batches++;
    }
    journal.unsaved.clear();
    return journal;
  }

  take({ version, records }: Batch): void {
    if (version > VERSION) {
      const cause = `A run was stored in format ${version}, and this version reads format ${VERSION}.`;
      throw new Interruption('postponed', new OmniError('storage', `${cause} Update omni-elements.`));
    }
    for (const [key, record] of records) this.set(key, record);
  }

  all(): Batch {
    return { version: VERSION, records: [...this.records] };
  }

  get(key: string): CallRecord | undefined {
    return this.records.get(key);
  }

  set(key: string, record: CallRecord | null): void {
    if (record) this.records.set(key, record);
    else this.records.delete(key);
    if (this.address) this.unsaved.set(key, record);
  }

  /** Stores `writes`, the record of the call that makes them, and all records so far: all or nothing. */
  commit(writes: readonly Write[] = [], own?: [key: string, record: CallRecord]): Promise<void> {
    return this.commits.take('', async () => {
      const saving = [...this.unsaved];
      try {
        await this.storage.commit([...writes, ...this.unsavedWrites(own)]);
      } catch (thrown) {
        if (!(await this.isSuperseded(thrown))) throw thrown;
        // Not a `conflict`, which a writer would answer by trying again.
        throw new Interruption(
          'superseded',
          new OmniError('storage', 'Another tab has taken this run over.'),
        );
      }
      for (const [key, record] of saving) if (this.unsaved.get(key) === record) this.unsaved.delete(key);
      if (own) this.records.set(...own);
      this.batches++;
      this.revision++;
    });
  }

  /** For a last commit that another makes. */
  unsavedWrites(own?: [key: string, record: CallRecord]): Write[] {
    if (!this.address) return [];
    const { table, prefix } = this.address;
    const batch: Batch = { version: VERSION, records: [...this.unsaved, ...(own ? [own] : [])] };
    return [
      { table, key: prefix, value: { version: VERSION, records: [] }, revision: this.revision },
      { table, key: batchKey(prefix, this.batches), value: batch },
    ];
  }

  /** The writes that remove it from the store. */
  removal(): Write[] {
    if (!this.address || !this.revision) return [];
    const { table, prefix } = this.address;
    const keys = [prefix, ...Array.from({ length: this.batches }, (_, index) => batchKey(prefix, index))];
    return keys.map((key) => ({ table, key, value: undefined }));
  }

  private async isSuperseded(thrown: unknown): Promise<boolean> {
    if (!this.address || !(thrown instanceof OmniError && thrown.code === 'conflict')) return false;
    const head = await this.storage.get(this.address.table, this.address.prefix);
    return (head?.revision ?? 0) !== this.revision;
  }
}

function batchKey(prefix: string, index: number): string {
  return prefix + String(index).padStart(8, '0');
}
