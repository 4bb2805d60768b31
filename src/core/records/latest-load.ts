import { signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../errors.js';

/** It has neither while it is under way. */
export interface Outcome<T> {
  readonly value?: T;
  readonly error?: OmniError;
}

interface Owner {
  /** Aborted when the form leaves the page. */
  readonly signal: AbortSignal;
  readonly host: { failed(error: OmniError): void };
}

type Load<T> = (signal: AbortSignal) => Promise<T>;

/** Loads what was last asked for. Asking for something else ends the load before it, whose reply is dropped. */
export class LatestLoad<T> {
  private readonly settled = signal<(Outcome<T> & { key: string }) | undefined>(undefined);
  private running?: { readonly key: string; readonly cancel: () => void };

  /** `arrived` is called when a value has come and is on show. */
  constructor(
    private readonly owner: Owner,
    private readonly arrived?: () => void,
  ) {}

  /** Starts the load if `key` is new. It writes no signal, so it may be called while drawing. */
  read(key: string, load: Load<T>, pauseMs = 0): Outcome<T> {
    if (this.running?.key !== key) this.running?.cancel();
    const known = this.known(key);
    if (!known && !this.running) this.start(key, load, pauseMs);
    return known ?? {};
  }

  known(key: string): Outcome<T> | undefined {
    const settled = this.settled.value;
    return settled?.key === key ? settled : undefined;
  }

  /** The next `read` loads again. */
  readonly forget = (): void => {
    this.running?.cancel();
    this.settled.value = undefined;
  };

  private start(key: string, load: Load<T>, pauseMs: number): void {
    const request = new AbortController();
    const cancel = (): void => {
      clearTimeout(timer);
      request.abort();
      this.running = undefined;
    };
    const settle = (outcome: Outcome<T>): void => {
      if (request.signal.aborted) return;
      cancel();
      this.settled.value = { ...outcome, key };
      if (outcome.error) this.owner.host.failed(outcome.error);
      else this.arrived?.();
    };
    const endWithOwner = (): void =>
      this.owner.signal.addEventListener('abort', cancel, { signal: request.signal });
    const timer = setTimeout(() => {
      if (this.owner.signal.aborted) {
        cancel();
        return;
      }
      // A form that returns to the page is drawn before it gets its new signal.
      endWithOwner();
      load(request.signal).then(
        (value) => settle({ value }),
        (thrown: unknown) => settle({ error: toOmniError(thrown) }),
      );
    }, pauseMs);
    endWithOwner();
    this.running = { key, cancel };
  }
}
