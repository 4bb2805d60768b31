import { bind } from './bind.js';
import { Callable } from './call.js';
import type { Run } from './run.js';
import type { Scope } from './scope.js';
import { runNow, runWaiting, type Steps } from './steps.js';
import type { TermOf } from './tree.js';

/** A function that the code defines. */
export class Closure extends Callable {
  readonly #definition: TermOf<'function'>;
  readonly #scope: Scope;

  constructor(definition: TermOf<'function'>, scope: Scope) {
    super();
    this.#definition = definition;
    this.#scope = scope;
  }

  call(args: unknown[], run: Run): unknown {
    const steps = this.#steps(args, run);
    return run.budget.nested(() =>
      this.#definition.async ? run.promises.track(runWaiting(steps)) : runNow(steps),
    );
  }

  *#steps(args: unknown[], run: Run): Steps {
    const { name, locals, parameters, body, async } = this.#definition;
    const scope = this.#scope.inner();
    run.budget.spend(locals.length);
    for (const local of locals) scope.define(local, local === name ? this : undefined);
    yield* bind(parameters, args, 'assign', scope, run);
    const exit = yield* run.execute(body, scope);
    const result = exit?.kind === 'return' ? exit.value : undefined;
    return async ? run.promises.heed(result) : result;
  }
}
