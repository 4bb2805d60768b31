import type { OmniError } from '../../core/errors.js';
import type { Json } from '../../core/json.js';

export interface ChangeDetail<Data = Json> {
  readonly data: Data;
  /** The JSON Pointer of what changed. */
  readonly path: string;
  /** The new value there, or `undefined` if it was cleared. */
  readonly value: Json | undefined;
}

export interface MappingDetail<Data = Json> {
  readonly id: string;
  readonly kind: 'mapping' | 'connector';
  /** The JSON Pointer of the field that triggered it. */
  readonly path: string;
  readonly data: Data;
  /** Answers in place of the fetcher. Call it before the listener returns. */
  readonly respondWith: (dataOrPromise: unknown) => void;
}

export interface OmniFormEventMap<Data = Json> {
  load: CustomEvent<null>;
  change: CustomEvent<ChangeDetail<Data>>;
  mapping: CustomEvent<MappingDetail<Data>>;
  submit: CustomEvent<{ readonly data: Data }>;
  saved: CustomEvent<{ readonly data: Data; readonly result: unknown }>;
  deleted: CustomEvent<{ readonly uri: string }>;
  navigate: CustomEvent<{ readonly id: string; readonly path: string }>;
  error: CustomEvent<{ readonly error: OmniError }>;
}

/** Only `change` bubbles: a `<form>` around us would swallow a bubbling `submit`. Returns false if prevented. */
export function emit(
  target: EventTarget,
  type: keyof OmniFormEventMap,
  detail: object | null = null,
): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: type === 'change', cancelable: type === 'submit' }),
  );
}
