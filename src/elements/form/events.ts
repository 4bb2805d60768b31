import type { OmniError } from '../../core/errors.js';
import type { SubmitAnswer } from '../../core/form/session-host.js';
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

export interface SubmitDetail<Data = Json> {
  readonly data: Data;
  /** The host does the write, and the form shows how this promise ends. Call it before the listener returns. */
  readonly respondWith: (write: unknown) => void;
}

/** An event that has its detail's `respondWith` on itself too. */
export type AnswerableEvent<Detail extends { respondWith: unknown }> = CustomEvent<Detail> &
  Pick<Detail, 'respondWith'>;

export interface OmniFormEventMap<Data = Json> {
  load: CustomEvent<null>;
  change: CustomEvent<ChangeDetail<Data>>;
  mapping: AnswerableEvent<MappingDetail<Data>>;
  submit: AnswerableEvent<SubmitDetail<Data>>;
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
  const event = new CustomEvent(type, { detail, bubbles: type === 'change', cancelable: type === 'submit' });
  if (detail && 'respondWith' in detail) Object.assign(event, { respondWith: detail.respondWith });
  return target.dispatchEvent(event);
}

/** @internal Fires `submit`, and returns what the host has made of it. */
export function emitSubmit(target: EventTarget, detail: object): SubmitAnswer {
  let answer: SubmitAnswer | undefined;
  const respondWith = (reply: unknown): void => {
    if (!event.eventPhase) throw new Error('Call respondWith() before the submit listener returns.');
    event.preventDefault();
    answer ??= { reply };
  };
  // Not enumerable, so that the detail can still be compared, cloned and posted as plain data.
  Object.defineProperty(detail, 'respondWith', { value: respondWith });
  const event = Object.assign(new CustomEvent('submit', { detail, cancelable: true }), { respondWith });
  const isUnprevented = target.dispatchEvent(event);
  return answer ?? isUnprevented;
}
