import type { OmniError } from '../errors.js';
import type { Json, JsonObject } from '../json.js';
import type { Fetcher } from '../uri/fetcher.js';
import type { DraftStorage } from './drafts.js';

export interface MappingRequest {
  readonly id: string;
  readonly kind: 'mapping' | 'connector';
  /** The JSON Pointer of the field that triggered it. */
  readonly path: string;
  readonly data: Json | undefined;
}

/** `true` lets the form write. `false` leaves all to the host, and a `reply` tells how the host's write ends. */
export type SubmitAnswer = boolean | { readonly reply: unknown };

/** What a running form needs from the element around it, and what it tells it. */
export interface SessionHost {
  fetcher(): Fetcher;
  mayEval(): boolean;
  /** The element's own `output` and `method`, which win over the config's. */
  output(): string | undefined;
  method(): string | undefined;
  /** Values beside the data that conditions, formulas and titles may read. */
  context?(): JsonObject | undefined;
  draftStorage(): DraftStorage;

  /** The data as it now is, and the keys that lead to what changed. */
  changed(data: Json | undefined, keys: readonly string[]): void;
  /** Returns the host's own answer, if it gives one. */
  mapping(request: MappingRequest): { reply: unknown } | undefined;
  submitting(data: Json | undefined): SubmitAnswer;
  saved(data: Json | undefined, result: unknown): void;
  failed(error: OmniError): void;
}
