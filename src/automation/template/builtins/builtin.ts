import type { OutputFormat } from '../markup.js';
import type { Rendering } from '../rendering.js';
import type { Scope } from '../scope.js';
import type { Expression, ExpressionOf } from '../syntax/tree.js';

/** The evaluator, for built-ins that decide what is evaluated. */
export interface Evaluator {
  evaluate: (node: Expression, scope: Scope) => unknown;
  need: (node: Expression, scope: Scope) => unknown;
  /** Evaluates as the left side of `!` does. */
  probe: (node: Expression, scope: Scope) => unknown;
  callable: (node: Expression, scope: Scope) => (item: unknown) => unknown;
}

export interface Use {
  args: unknown[];
  rendering: Rendering;
  format: OutputFormat;
}

export interface Signature {
  /** How many arguments it takes. */
  fewest: number;
  most: number;
  /** `?string.short` and `?string["short"]` mean `?string("short")`. */
  takesKey?: boolean;
}

/** Works on values. */
export interface Eager<Target = unknown> extends Signature {
  apply: (target: Target, use: Use) => unknown;
}

/** Works on expressions. */
export interface Lazy extends Signature {
  evaluate: (node: ExpressionOf<'builtin'>, scope: Scope, evaluator: Evaluator) => unknown;
}

/** A bare function takes no arguments. */
export type Table<Target> = Record<string, Eager<Target>['apply'] | Eager<Target>>;

export function taking<Target>(fewest: number, most: number, apply: Eager<Target>['apply']): Eager<Target> {
  return { fewest, most, apply };
}

/** The built-ins of a table, with `convert` applied to their target. */
export function on<Target>(
  convert: (value: unknown, use: Use) => Target,
  table: Table<Target>,
): [string, Eager][] {
  return Object.entries(table).map(([name, entry]) => {
    const builtin = typeof entry === 'function' ? taking(0, 0, entry) : entry;
    return [name, { ...builtin, apply: (target, use) => builtin.apply(convert(target, use), use) }];
  });
}
