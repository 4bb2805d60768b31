import type { Run } from './run.js';
import { isThenable } from './values.js';

/**
 * A function of the code or of its language. It is no native function, so the engine never calls it
 * behind the budget's back, not even when it is stored as `then`, `toString` or `toJSON`.
 */
export abstract class Callable {
  abstract call(args: unknown[], run: Run): unknown;

  get [Symbol.toStringTag](): string {
    return 'Function';
  }

  /** JSON leaves functions out. */
  toJSON(): undefined {
    return undefined;
  }
}

export function isCallable(value: unknown): boolean {
  return value instanceof Callable || typeof value === 'function';
}

export function call(callee: unknown, args: unknown[], run: Run, receiver?: unknown): unknown {
  run.budget.spend();
  if (callee instanceof Callable) return callee.call(args, run);
  if (typeof callee !== 'function') throw new TypeError('a function is needed here');
  run.budget.weigh(args);
  const result: unknown = Reflect.apply(callee, receiver, args);
  return isThenable(result) ? run.promises.track(result) : result;
}
