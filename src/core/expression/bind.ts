import type { Run } from './run.js';
import type { Scope } from './scope.js';
import type { Steps } from './steps.js';
import type { Binding, Pattern, Place } from './tree.js';
import { isNothing } from './values.js';

interface Reference {
  get(): unknown;
  set(value: unknown): void;
}

/** Finds a place once, so that `list[i++] += 1` reads and writes the same item. */
export function* refer(place: Place, scope: Scope, run: Run): Steps<Reference> {
  if (place.kind === 'name') {
    return { get: () => scope.get(place.name), set: (value) => assign(place.name, value, scope, run) };
  }
  const target = yield* run.evaluate(place.object, scope);
  const key = yield* run.evaluate(place.key, scope);
  return {
    get: () => run.language.read(target, key, run),
    set: (value) => run.language.write(target, key, value, run),
  };
}

/** Takes a value apart as the pattern says, and stores the parts. */
export function* bind(
  pattern: Pattern,
  value: unknown,
  binding: Binding,
  scope: Scope,
  run: Run,
): Steps<void> {
  run.budget.spend();
  switch (pattern.kind) {
    case 'name':
      if (binding === 'assign') assign(pattern.name, value, scope, run);
      else scope.define(pattern.name, value, binding === 'constant');
      return;
    case 'member':
      (yield* refer(pattern, scope, run)).set(value);
      return;
    case 'fallback': {
      const given = value === undefined ? yield* run.evaluate(pattern.value, scope) : value;
      return yield* bind(pattern.target, given, binding, scope, run);
    }
    case 'listPattern': {
      const items = Array.isArray(value) ? (value as unknown[]) : run.made([...run.language.items(value)]);
      let index = 0;
      for (const target of pattern.items) {
        if (target) yield* bind(target, items[index], binding, scope, run);
        index++;
      }
      if (pattern.rest) yield* bind(pattern.rest, run.made(items.slice(index)), binding, scope, run);
      return;
    }
    case 'recordPattern': {
      const taken = new Set<string>();
      for (const entry of pattern.entries) {
        const key = run.language.toKey(yield* run.evaluate(entry.key, scope), run);
        taken.add(key);
        yield* bind(entry.value, run.language.read(value, key, run), binding, scope, run);
      }
      if (isNothing(value)) throw new TypeError(`cannot take ${value} apart`);
      if (!pattern.rest) return;
      const others = run.language.entries(value, run).filter(([key]) => !taken.has(key));
      return yield* bind(pattern.rest, run.made(Object.fromEntries(others)), binding, scope, run);
    }
  }
}

function assign(name: string, value: unknown, scope: Scope, run: Run): void {
  if (scope.has(name)) scope.set(name, value);
  else run.variables.define(name, value);
}
