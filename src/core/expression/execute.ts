import { bind } from './bind.js';
import { evaluate, operator } from './evaluate.js';
import type { Exit, Run } from './run.js';
import type { Scope } from './scope.js';
import type { Steps } from './steps.js';
import type { Statement, StatementOf } from './tree.js';

export function* execute(statement: Statement, scope: Scope, run: Run): Steps<Exit> {
  try {
    run.budget.spend();
    switch (statement.kind) {
      case 'term':
        yield* evaluate(statement.term, scope, run);
        return;
      case 'bind': {
        const value = yield* evaluate(statement.value, scope, run);
        yield* bind(statement.target, value, statement.binding, scope, run);
        return;
      }
      case 'block':
        return yield* executeAll(statement.body, enter(statement.locals, scope, run), run);
      case 'if': {
        const holds = run.language.isTrue(yield* evaluate(statement.test, scope, run));
        const branch = holds ? statement.consequent : statement.alternate;
        return branch && (yield* execute(branch, scope, run));
      }
      case 'loop':
        return yield* executeLoop(statement, scope, run);
      case 'each':
        return yield* executeEach(statement, scope, run);
      case 'switch':
        return yield* executeSwitch(statement, scope, run);
      case 'try':
        return yield* executeTry(statement, scope, run);
      case 'throw':
        throw yield* evaluate(statement.value, scope, run);
      case 'return':
        return { kind: 'return', value: yield* evaluate(statement.value, scope, run) };
      case 'break':
      case 'continue':
        return statement;
    }
  } catch (thrown) {
    throw run.budget.failure(thrown, statement.at);
  }
}

function enter(locals: string[], scope: Scope, run: Run): Scope {
  run.budget.spend(locals.length);
  return locals.length > 0 ? scope.inner(locals) : scope;
}

function* executeAll(statements: Statement[], scope: Scope, run: Run): Steps<Exit> {
  for (const statement of statements) {
    const exit = yield* execute(statement, scope, run);
    if (exit) return exit;
  }
  return undefined;
}

function* executeLoop(loop: StatementOf<'loop'>, outer: Scope, run: Run): Steps<Exit> {
  let scope = enter(loop.locals, outer, run);
  if (loop.start) yield* execute(loop.start, scope, run);
  for (let tested = loop.testFirst; ; tested = true) {
    if (tested && loop.test && !run.language.isTrue(yield* evaluate(loop.test, scope, run))) return;
    const exit = yield* execute(loop.body, scope, run);
    if (exit?.kind === 'return') return exit;
    if (exit?.kind === 'break') return;
    run.budget.spend(loop.locals.length);
    if (scope !== outer) scope = scope.copy();
    if (loop.step) yield* evaluate(loop.step, scope, run);
  }
}

function* executeEach(loop: StatementOf<'each'>, outer: Scope, run: Run): Steps<Exit> {
  for (const item of run.language.items(yield* evaluate(loop.items, outer, run))) {
    const scope = outer.inner();
    yield* bind(loop.target, item, loop.binding, scope, run);
    const exit = yield* execute(loop.body, scope, run);
    if (exit?.kind === 'return') return exit;
    if (exit?.kind === 'break') break;
  }
  return undefined;
}

function* executeSwitch(statement: StatementOf<'switch'>, outer: Scope, run: Run): Steps<Exit> {
  const { cases } = statement;
  const matches = operator(run.language.binary, statement);
  const subject = yield* evaluate(statement.subject, outer, run);
  const scope = enter(statement.locals, outer, run);
  run.budget.scan(cases.length);
  let first = cases.findIndex(({ test }) => !test);
  for (const [index, { test }] of cases.entries()) {
    if (test && matches(subject, yield* evaluate(test, scope, run), run)) {
      first = index;
      break;
    }
  }
  for (const { body } of first < 0 ? [] : cases.slice(first)) {
    const exit = yield* executeAll(body, scope, run);
    if (exit) return exit.kind === 'break' ? undefined : exit;
  }
  return undefined;
}

function* executeTry(statement: StatementOf<'try'>, scope: Scope, run: Run): Steps<Exit> {
  if (!statement.finalizer) return yield* executeCatching(statement, scope, run);
  let exit: Exit;
  try {
    exit = yield* executeCatching(statement, scope, run);
  } catch (thrown) {
    exit = yield* execute(statement.finalizer, scope, run);
    if (exit) return exit;
    throw thrown;
  }
  return (yield* execute(statement.finalizer, scope, run)) ?? exit;
}

function* executeCatching({ body, handler, at }: StatementOf<'try'>, outer: Scope, run: Run): Steps<Exit> {
  try {
    return yield* execute(body, outer, run);
  } catch (caught) {
    if (!handler) throw caught;
    const scope = outer.inner();
    const { thrown } = run.budget.failure(caught, at);
    if (handler.target) yield* bind(handler.target, thrown, 'variable', scope, run);
    return yield* execute(handler.body, scope, run);
  }
}
