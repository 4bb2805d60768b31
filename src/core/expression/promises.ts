import type { Budget } from './budget.js';
import { toFailure } from './failure.js';
import { cannotWait } from './steps.js';
import { isThenable } from './values.js';

/** High enough that a runaway loop cannot flood a server with requests. */
const STEPS_PER_PROMISE = 1000;

/** The promises of one run. It ends only when they have settled, and no rejection goes unreported. */
export class Promises {
  readonly #settled: Promise<unknown>[] = [];
  /** Those that the code has not asked the outcome of, with the position of the call that made them. */
  readonly #unheeded = new Map<unknown, number | undefined>();

  constructor(
    private readonly budget: Budget,
    private readonly canWait: boolean,
  ) {}

  track(thenable: PromiseLike<unknown>): Promise<unknown> {
    const promise = Promise.resolve(thenable);
    this.#settled.push(promise.catch(() => undefined));
    this.#unheeded.set(promise, undefined);
    if (!this.canWait) throw cannotWait();
    this.budget.spend(STEPS_PER_PROMISE);
    return promise;
  }

  locate(promise: Promise<unknown>, at: number): void {
    if (this.#unheeded.has(promise)) this.#unheeded.set(promise, at);
  }

  /** Every value passes here before it settles a promise, which would call a `then` planted on it. */
  heed(value: unknown): unknown {
    if (value instanceof Promise) this.#unheeded.delete(value);
    else if (isThenable(value)) throw new TypeError('an object with a "then" function cannot be waited for');
    return value;
  }

  async finish(): Promise<void> {
    // The list grows while this waits, and the loop follows it.
    for (const settled of this.#settled) await settled;
    for (const [promise, at] of this.#unheeded) {
      try {
        await promise;
      } catch (reason) {
        throw toFailure(reason, at);
      }
    }
  }
}
