import { setMember } from '../../../json.js';
import type { Run } from '../../run.js';
import { isNothing } from '../../values.js';
import { Builtin, type Methods } from '../builtin.js';
import { describe, entries, isPrimitive, items, keys, toText } from '../convert.js';
import { hasOwn, write } from '../write.js';

export const objectMethods: Methods<unknown> = {
  hasOwnProperty: (self: unknown, [key]: unknown[], run: Run) => hasOwn(self, toText(key, run)),
  toString: (self: unknown, _: unknown[], run: Run) => toText(self, run),
};

export const objectType = new Builtin(
  () => {
    throw new TypeError('Object() is not supported; write {}');
  },
  {
    isInstance: (value) => !isPrimitive(value),
    statics: {
      keys: new Builtin(([source], run) => run.made(keys(present(source), run))),
      values: new Builtin(([source], run) =>
        run.made(entries(present(source), run).map(([, value]) => value)),
      ),
      entries: new Builtin(([source], run) => run.made(entries(present(source), run).map(run.made))),
      hasOwn: new Builtin(([source, key], run) => hasOwn(present(source), toText(key, run))),
      fromEntries: new Builtin(fromEntries),
      assign: new Builtin(assign),
    },
  },
);

function present(value: unknown): unknown {
  if (isNothing(value)) throw new TypeError(`an object is needed, not ${value}`);
  return value;
}

function fromEntries([pairs]: unknown[], run: Run): object {
  const record = run.made({});
  for (const pair of items(pairs)) {
    if (isPrimitive(pair)) throw new TypeError(`a [key, value] pair is needed, not ${describe(pair)}`);
    run.budget.spend(3);
    setMember(record, toText(run.language.read(pair, 0, run), run), run.language.read(pair, 1, run));
  }
  return record;
}

/** An expression gets a copy of any target that it did not make itself. */
function assign([given, ...sources]: unknown[], run: Run): unknown {
  const copy = (): object =>
    run.made(Array.isArray(given) ? given.slice() : Object.fromEntries(entries(given, run)));
  const target = isPrimitive(present(given)) || run.mayChange(given as object) ? given : copy();
  for (const source of sources)
    for (const [key, value] of entries(source, run)) write(target, key, value, run);
  return target;
}
