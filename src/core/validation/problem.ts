import type { Message } from '../i18n/messages.js';
import type { Schema } from '../schema/schema.js';

/** Something wrong with one value. A missing value is reported at its own path. */
export interface Problem {
  /** A JSON Pointer into the data. */
  readonly path: string;
  readonly message: Message;
  /** The schema keyword that was broken, if one was. */
  readonly keyword?: string;
}

/**
 * Says which of a `oneOf` or `anyOf` list the value at `path` is meant to follow, where that is known, or
 * else the key of the property that has yet to say so.
 */
export type BranchChoice = (path: string, branches: readonly Schema[]) => Schema | string | undefined;
