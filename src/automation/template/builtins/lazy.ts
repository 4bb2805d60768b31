import { COST } from '../budget.js';
import { Markup } from '../markup.js';
import { compare } from '../operators.js';
import { fail } from '../problem.js';
import { findLoop, type Loop } from '../scope.js';
import { itemsOf } from '../sequences.js';
import { asHash, asSequence, asString, keysIn, needBoolean, needSequence, NOTHING } from '../values.js';
import type { Lazy } from './builtin.js';
import { computerText } from './general.js';

const lazy = (fewest: number, most: number, evaluate: Lazy['evaluate']): Lazy => ({ fewest, most, evaluate });

function ofLoop(read: (loop: Loop, args: unknown[]) => unknown, fewest = 0, most = 0): Lazy {
  return lazy(fewest, most, ({ target, name, args }, scope, { need }) => {
    const loop = target.type === 'name' ? findLoop(scope, target.name) : undefined;
    return read(
      loop ?? fail(`?${name} needs the variable of a <#list>`),
      args.map((arg) => need(arg, scope)),
    );
  });
}

function withFunction(apply: (items: unknown[], call: (item: unknown) => unknown) => unknown[]): Lazy {
  return lazy(1, 1, ({ target, args }, scope, { need, callable }) => {
    const { budget } = scope.rendering;
    const items = itemsOf(needSequence(need(target, scope)), budget);
    budget.spend((items.length * COST.turn) / 2);
    return args.flatMap((arg) => apply(items, callable(arg, scope)));
  });
}

function leadingCount(items: unknown[], test: (item: unknown) => unknown): number {
  const index = items.findIndex((item) => !needBoolean(test(item)));
  return index < 0 ? items.length : index;
}

/** Built-ins that do not evaluate all of their target and arguments first. */
export const LAZY: Record<string, Lazy> = {
  has_content: lazy(0, 0, ({ target }, scope, { probe }) => {
    const value = probe(target, scope);
    const hash = asHash(value);
    const content =
      value instanceof Markup ? value.text : (asString(value) ?? asSequence(value) ?? (hash && keysIn(hash)));
    if (hash) scope.rendering.budget.spend(content?.length);
    return value !== undefined && content?.length !== 0;
  }),
  exists: lazy(0, 0, ({ target }, scope, { probe }) => probe(target, scope) !== undefined),
  if_exists: lazy(0, 0, ({ target }, scope, { probe }) => probe(target, scope) ?? NOTHING),
  default: lazy(1, Infinity, ({ target, args }, scope, { probe, evaluate }) =>
    args.reduce((value, arg) => value ?? evaluate(arg, scope), probe(target, scope)),
  ),
  cn: lazy(0, 0, ({ target }, scope, { evaluate }) => {
    const value = evaluate(target, scope);
    return value === undefined ? 'null' : computerText(value, scope);
  }),

  then: lazy(2, 2, ({ target, args }, scope, { need }) => {
    const chosen = args[needBoolean(need(target, scope)) ? 0 : 1];
    return chosen && need(chosen, scope);
  }),
  switch: lazy(2, Infinity, ({ target, args }, scope, { need }) => {
    const value = need(target, scope);
    for (const [index, arg] of args.entries()) {
      if (index % 2 === 1) continue;
      const result = args[index + 1];
      if (!result) return need(arg, scope);
      if (compare('==', value, need(arg, scope), scope.rendering)) return need(result, scope);
    }
    return fail('?switch has no case for the value, and no default');
  }),

  filter: withFunction((items, test) => items.filter((item) => needBoolean(test(item)))),
  map: withFunction((items, change) =>
    items.map((item) => change(item) ?? fail('the function returned nothing')),
  ),
  take_while: withFunction((items, test) => items.slice(0, leadingCount(items, test))),
  drop_while: withFunction((items, test) => items.slice(leadingCount(items, test))),

  index: ofLoop(({ index }) => index),
  counter: ofLoop(({ index }) => index + 1),
  has_next: ofLoop(({ index, length }) => index + 1 < length),
  is_first: ofLoop(({ index }) => index === 0),
  is_last: ofLoop(({ index, length }) => index + 1 === length),
  is_odd_item: ofLoop(({ index }) => index % 2 === 0),
  is_even_item: ofLoop(({ index }) => index % 2 === 1),
  item_parity: ofLoop(({ index }) => (index % 2 === 0 ? 'odd' : 'even')),
  item_parity_cap: ofLoop(({ index }) => (index % 2 === 0 ? 'Odd' : 'Even')),
  item_cycle: ofLoop(({ index }, args) => args[index % args.length], 1, Infinity),
};
