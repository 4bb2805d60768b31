import type { Rendering } from './rendering.js';
import type { Sequence } from './sequences.js';
import type { Call } from './syntax/tree.js';

export interface Loop {
  index: number;
  length: number;
}

/** The variables of a loop, a lambda or a macro's nested content. */
export interface Bindings {
  names: readonly string[];
  values: readonly unknown[];
  loop?: Loop;
  outer?: Bindings;
}

/** Where a macro was called, which is where its nested content runs. */
export interface Caller {
  call: Call;
  scope: Scope;
}

/** One call of a macro or function. */
export interface Invocation {
  locals: Map<string, unknown>;
  caller?: Caller;
  result?: unknown;
}

export interface Scope {
  rendering: Rendering;
  namespace: Map<string, unknown>;
  invocation?: Invocation;
  bindings?: Bindings;
  /** What a `<#list>` without `as` holds for its `<#items>`. */
  listed?: { items: Sequence; isHash: boolean };
}

export function bind(scope: Scope, names: readonly string[], values: readonly unknown[], loop?: Loop): Scope {
  const { rendering, namespace, invocation, listed } = scope;
  return {
    rendering,
    namespace,
    invocation,
    listed,
    bindings: { names, values, loop, outer: scope.bindings },
  };
}

export function lookUp(name: string, { rendering, namespace, invocation, bindings }: Scope): unknown {
  for (let each = bindings; each; each = each.outer) {
    const { names, values, loop } = each;
    const index = names.indexOf(name);
    // A null item is missing. It must not let an outer variable of the same name show through.
    if (index >= 0) return values[index] ?? undefined;
    if (!loop || !name.includes('_')) continue;
    if (name === `${names[0]}_index`) return loop.index;
    if (name === `${names[0]}_has_next`) return loop.index + 1 < loop.length;
  }
  return (
    invocation?.locals.get(name) ??
    namespace.get(name) ??
    rendering.globals.get(name) ??
    rendering.member(rendering.model, name)
  );
}

/** The innermost loop, or the one that has this variable. */
export function findLoop({ bindings }: Scope, name?: string): Loop | undefined {
  for (let each = bindings; each; each = each.outer) {
    if (name === undefined ? each.loop : each.names.includes(name)) return each.loop;
  }
  return undefined;
}
