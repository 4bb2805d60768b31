import { call, Callable, isCallable } from '../call.js';
import { Closure } from '../closure.js';
import type { Run } from '../run.js';
import { isRecord } from '../values.js';
import { describe, entries, toPrimitive } from './convert.js';

export type Body = (args: unknown[], run: Run) => unknown;
export type Method<Self> = (self: Self, args: unknown[], run: Run) => unknown;
export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

interface Abilities {
  construct?: Body;
  isInstance?: (value: unknown) => boolean;
  statics?: Readonly<Record<string, unknown>>;
}

/** The engine builds a formatter for each call that names a locale, which is slow. */
const STEPS_PER_LOCALE_CALL = 500;

/** A global function, or a method bound to its value. */
export class Builtin extends Callable {
  constructor(
    readonly call: Body,
    readonly abilities: Abilities = {},
  ) {
    super();
  }
}

/** A table with the same kind of entry under each of the space-separated names. */
export function each<Value>(names: string, make: (name: string) => Value): Record<string, Value> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, make(name)]));
}

/** Calls the engine's own method. The caller has made the arguments safe and paid for the work. */
export function native(self: unknown, name: string, args: readonly unknown[]): unknown {
  const method = (self as Record<string, (...args: unknown[]) => unknown>)[name];
  if (!method) throw new TypeError(`"${name}" is not supported by this browser`);
  return Reflect.apply(method, self, args);
}

/** A native method that needs no more than primitive arguments, and gives something new. */
export function simple(name: string, prefer?: 'text' | 'number'): Method<unknown> {
  return (self, args, run) => {
    const primitives = args.map((arg) => toPrimitive(arg, run, prefer));
    return run.made(native(self, name, primitives));
  };
}

/** As `simple`, for those that take a locale and an object of options. */
export function localized(name: string): Method<unknown> {
  return (self, args, run) => {
    if (name !== 'localeCompare' || args.length > 1) run.budget.spend(STEPS_PER_LOCALE_CALL);
    const plain = args.map((arg) =>
      isRecord(arg)
        ? Object.fromEntries(entries(arg, run).map(([key, value]) => [key, toPrimitive(value, run)]))
        : toPrimitive(arg, run),
    );
    return run.made(native(self, name, plain));
  };
}

/** Lets a native method call back into the code. */
export function callback(callee: unknown, run: Run): (...args: unknown[]) => unknown {
  if (!isCallable(callee)) throw new TypeError(`a function is needed, not ${describe(callee)}`);
  // A function that is not the code's own would pay for the whole list, which comes last, at every item.
  const count = callee instanceof Closure ? undefined : 2;
  return (...args) => call(callee, args.slice(0, count), run);
}
