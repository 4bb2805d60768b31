import type { Methods } from '../../core/expression/java/method.js';
import type { Context } from '../context.js';

/** What a util's method works with, beside its arguments. */
export interface Caller {
  readonly context: Context;
  /** Evaluates an expression that is an argument, within the limits of the one that calls. */
  readonly evaluate: (source: string, root: unknown) => Promise<unknown>;
}

/** The methods of `@name`. Their arguments are plain values, and they may answer with a promise. */
export type Util = Methods<Caller>;
