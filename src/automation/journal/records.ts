import { OmniError, type ErrorCode, type FailedOutcome } from '../../core/errors.js';
import { copyJson, isExact } from '../../core/json.js';
import { isMap, put } from '../pipeline/values.js';
import type { MessageChange } from './message-changes.js';

/** The content of a property as text, or null if there is no such property. */
export type Contents = [path: string, content: string | null][];

/** What a run has asked for or done at one place, and what came of it. This is part of a stored format. */
export interface CallRecord {
  /**
   * - `input`: what the run started from.
   * - `value`: something that would differ next time, such as the clock.
   * - `read`: a call that changed nothing.
   * - `write`: a call that committed to the store.
   * - `outside`: a call whose effect the store cannot see.
   */
  kind: 'input' | 'value' | 'read' | 'write' | 'outside';
  /** The call has not returned. A `write` has been committed all the same; of an `outside` nothing is known. */
  isOpen?: boolean;
  result?: unknown;
  error?: StoredError;
  /** Fingerprints of the parameters, and of the items of the loops around the call. */
  parameters?: string;
  items?: string;
  reads?: Contents;
  writes?: Contents;
  changes?: MessageChange[];
  /** The keys of the calls that a script has made. */
  inner?: string[];
  /** The keys of the events whose listeners the call waits for. */
  events?: readonly string[];
}

interface StoredError {
  code: ErrorCode;
  message: string;
  uri?: string;
  status?: number;
  body?: unknown;
  outcome: FailedOutcome;
}

export function isEffect(record: CallRecord | undefined): boolean {
  return record?.kind === 'write' || record?.kind === 'outside';
}

export function storedError({ code, message, uri, status, body, outcome }: OmniError): StoredError {
  return { code, message, uri, status, body: storable(body), outcome };
}

export function errorFrom({ code, message, body, ...details }: StoredError): OmniError {
  return new OmniError(code, message, { ...details, body: storable(body) });
}

/** A copy that a storage can keep. A host's command may answer with anything, even with what contains itself. */
export function storable(original: unknown): unknown {
  const copies = new Map<object, unknown>();
  const copy = (value: unknown): unknown => {
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || !value || value instanceof Blob || isExact(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      copies.set(value, list);
      for (const item of value) list.push(copy(item));
      return list;
    }
    if (!isMap(value)) return copyInstance(value);
    const map = {};
    copies.set(value, map);
    for (const key of Object.keys(value)) put(map, key, copy(value[key]));
    return map;
  };
  return copy(original);
}

function copyInstance(value: object): unknown {
  for (const copy of [structuredClone, copyJson]) {
    try {
      return copy(value);
    } catch {
      // What neither way can copy is no data, and no later step can read it.
    }
  }
  return null;
}
