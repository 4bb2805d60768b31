import { OmniError } from '../core/errors.js';
import { WHOLE_STORE } from '../core/uri/topics.js';

export const TABLES = [
  'properties',
  'events',
  'log',
  'workflow',
  'functions',
  'notifications',
  'upkeep',
] as const;

/** What open elements are told when any table may have changed. */
export const ALL_TOPICS = [WHOLE_STORE, 'workflow', 'notification', 'function', 'log'];

export type Table = (typeof TABLES)[number];

export interface Entry<Value = unknown> {
  key: string;
  value: Value;
  /** Grows with each write of this key. */
  revision: number;
}

export interface Write {
  table: Table;
  key: string;
  /** JSON, with exact numbers and Blobs allowed in it. `undefined` deletes the entry. */
  value: unknown;
  /** The commit is refused as a `conflict` unless the entry is at this revision; 0 means absent. */
  revision?: number;
}

/** Ordered keys and values: IndexedDB in a browser, memory in Node. What is read is the reader's own copy. */
export interface Storage {
  get<Value>(table: Table, key: string): Promise<Entry<Value> | undefined>;
  /** The entries whose key starts with `prefix`, in key order. */
  list<Value>(table: Table, prefix: string): Promise<Entry<Value>[]>;
  /** Up to `limit` folders, each `prefix` and the rest of a name and `/`, that together hold every deeper key. */
  folders(table: Table, prefix: string, limit: number): Promise<string[]>;
  /** All or nothing. */
  commit(writes: readonly Write[]): Promise<void>;
  /** Runs `work` when no other work of this name runs, in any tab. It is not re-entrant. */
  lock<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
}

export function staleWrite({ key }: Write): OmniError {
  return new OmniError('conflict', `${key} has changed meanwhile.`);
}

/** The first text after all those that start with `prefix`, which is not empty. */
export function successor(prefix: string): string {
  const stem = prefix.replace(/\uffff+$/, '');
  return stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1);
}
