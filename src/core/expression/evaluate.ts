import { setMember } from '../json.js';
import { bind, refer } from './bind.js';
import { call, isCallable } from './call.js';
import { Closure } from './closure.js';
import type { Observer, Run } from './run.js';
import type { Scope } from './scope.js';
import type { Steps } from './steps.js';
import type { Item, Term, TermOf } from './tree.js';
import { isNothing } from './values.js';

/** Passed up a chain from the optional link that found nothing. */
const SKIPPED = Symbol('skipped');
const STEPS_PER_WAIT = 20;

export function evaluate(term: Term, scope: Scope, run: Run): Steps {
  return run.observer?.enter(term) ? observe(term, scope, run, run.observer) : evaluateTerm(term, scope, run);
}

function* observe(term: Term, scope: Scope, run: Run, observer: Observer): Steps {
  const value = yield* evaluateTerm(term, scope, run);
  try {
    return observer.leave(term, value, run);
  } catch (thrown) {
    throw run.budget.failure(thrown, term.at);
  }
}

function* evaluateTerm(term: Term, scope: Scope, run: Run): Steps {
  try {
    run.budget.spend();
    switch (term.kind) {
      case 'literal':
        return term.value;
      case 'name':
        return term.lenient && !scope.has(term.name) ? undefined : scope.get(term.name);
      case 'list':
        return run.made(yield* evaluateItems(term.items, scope, run));
      case 'record':
        return run.made(yield* evaluateRecord(term, scope, run));
      case 'member': {
        const target = yield* evaluate(term.object, scope, run);
        if (skips(term, target)) return SKIPPED;
        const value = run.language.read(target, yield* evaluate(term.key, scope, run), run);
        return isPending(value, run) ? yield value : value;
      }
      case 'call': {
        const value = yield* evaluateCall(term, scope, run);
        return isPending(value, run) ? yield value : value;
      }
      case 'chain': {
        const value = yield* evaluate(term.term, scope, run);
        return value === SKIPPED ? undefined : value;
      }
      case 'unary':
        return operator(run.language.unary, term)(yield* evaluate(term.operand, scope, run), run);
      case 'binary': {
        const left = yield* evaluate(term.left, scope, run);
        if (run.language.shortCircuits[term.operator]?.(left)) return left;
        return operator(run.language.binary, term)(left, yield* evaluate(term.right, scope, run), run);
      }
      case 'conditional': {
        const holds = run.language.isTrue(yield* evaluate(term.test, scope, run));
        return yield* evaluate(holds ? term.consequent : term.alternate, scope, run);
      }
      case 'assign':
        return yield* evaluateAssignment(term, scope, run);
      case 'update':
        return yield* evaluateUpdate(term, scope, run);
      case 'delete':
        return yield* evaluateDeletion(term.target, scope, run);
      case 'function':
        return new Closure(term, scope);
      case 'collect':
        return yield* evaluateCollection(term, scope, run);
      case 'await':
        run.budget.spend(STEPS_PER_WAIT);
        return yield Promise.resolve(run.promises.heed(yield* evaluate(term.operand, scope, run)));
    }
  } catch (thrown) {
    throw run.budget.failure(thrown, term.at);
  }
}

export function operator<Operator>(
  table: Readonly<Record<string, Operator>>,
  node: { operator: string },
): Operator {
  const found = table[node.operator];
  if (!found) throw new TypeError(`the operator ${node.operator} is not supported`);
  return found;
}

function isPending(value: unknown, run: Run): value is Promise<unknown> {
  return value instanceof Promise && run.language.waitsInPlace === true;
}

function skips(link: { optional: boolean }, value: unknown): boolean {
  return value === SKIPPED || (link.optional && isNothing(value));
}

function* evaluateItems(items: Item[], scope: Scope, run: Run): Steps<unknown[]> {
  const values = [];
  for (const item of items) {
    if (item.kind !== 'spread') {
      values.push(yield* evaluate(item, scope, run));
      continue;
    }
    for (const value of run.language.items(yield* evaluate(item.operand, scope, run))) {
      run.budget.spend();
      run.budget.allowList(values.push(value));
    }
  }
  return values;
}

function* evaluateRecord({ entries }: TermOf<'record'>, scope: Scope, run: Run): Steps<object> {
  const record = {};
  for (const entry of entries) {
    if (entry.kind === 'spread') {
      const source = yield* evaluate(entry.operand, scope, run);
      for (const [key, value] of run.language.entries(source, run)) setMember(record, key, value);
    } else {
      const key = run.language.toKey(yield* evaluate(entry.key, scope, run), run);
      setMember(record, key, yield* evaluate(entry.value, scope, run));
    }
  }
  return record;
}

function* evaluateCall(term: TermOf<'call'>, scope: Scope, run: Run): Steps {
  let receiver: unknown, callee: unknown, name: unknown;
  if (term.callee.kind === 'member') {
    receiver = yield* evaluate(term.callee.object, scope, run);
    if (skips(term.callee, receiver)) return SKIPPED;
    name = yield* evaluate(term.callee.key, scope, run);
    callee = run.language.method?.(receiver, String(name)) ?? run.language.read(receiver, name, run);
  } else {
    name = term.callee.kind === 'name' ? term.callee.name : undefined;
    callee = yield* evaluate(term.callee, scope, run);
  }
  if (skips(term, callee)) return SKIPPED;
  const args = yield* evaluateItems(term.args, scope, run);
  if (!isCallable(callee)) {
    const subject = typeof name === 'string' ? `"${name}"` : 'this';
    throw new TypeError(`${subject} is not a ${receiver === undefined ? 'function' : 'known method'}`);
  }
  const result = call(callee, args, run, receiver);
  if (result instanceof Promise) run.promises.locate(result, term.at);
  return result;
}

function* evaluateAssignment({ target, value }: TermOf<'assign'>, scope: Scope, run: Run): Steps {
  const reference = target.kind === 'member' ? yield* refer(target, scope, run) : undefined;
  const result = yield* evaluate(value, scope, run);
  if (reference) reference.set(result);
  else yield* bind(target, result, 'assign', scope, run);
  return result;
}

function* evaluateUpdate(term: TermOf<'update'>, scope: Scope, run: Run): Steps {
  const reference = yield* refer(term.target, scope, run);
  const held = reference.get();
  const previous = isPending(held, run) ? yield held : held;
  if (run.language.shortCircuits[term.operator]?.(previous)) return previous;
  const next = operator(run.language.binary, term)(previous, yield* evaluate(term.value, scope, run), run);
  reference.set(next);
  return term.previous ? previous : next;
}

function* evaluateDeletion(member: TermOf<'member'>, scope: Scope, run: Run): Steps<true> {
  const target = yield* evaluate(member.object, scope, run);
  if (!skips(member, target)) run.language.remove(target, yield* evaluate(member.key, scope, run), run);
  return true;
}

function* evaluateCollection(term: TermOf<'collect'>, outer: Scope, run: Run): Steps {
  const source = yield* evaluate(term.source, outer, run);
  const collector = operator(run.language.collectors ?? {}, term)(source, run);
  const scope = outer.inner();
  for (const item of collector.items) {
    scope.define(term.name, item);
    if (collector.add(item, yield* evaluate(term.body, scope, run))) break;
  }
  return run.made(collector.result());
}
