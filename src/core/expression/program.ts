import { Budget } from './budget.js';
import { evaluate } from './evaluate.js';
import { execute } from './execute.js';
import { Failure, report, toFailure, type Source } from './failure.js';
import { Promises } from './promises.js';
import type { Language, Run } from './run.js';
import { runNow, runWaiting, type Steps } from './steps.js';
import type { Statement, Term } from './tree.js';

/** JSON values and the host's functions. Only own keys count, and they win over the language's globals. */
export type Variables = Readonly<Record<string, unknown>>;

/** Code that answers at once and changes nothing that it is handed. */
export interface Expression {
  /** The free variables, globals among them, since a variable may take a global's name. */
  readonly names: ReadonlySet<string>;
  evaluate(variables: Variables): unknown;
}

/** Code that may wait, and may change the objects that it is handed. */
export interface Script {
  run(variables: Variables): Promise<unknown>;
}

/** What a front end makes of a source. */
export interface Program<Root> {
  language: Language;
  source: Source;
  root: Root;
  /** The variables that the code takes from outside. */
  names: ReadonlySet<string>;
}

export function toExpression(program: Program<Term>): Expression {
  return {
    names: program.names,
    evaluate(variables) {
      try {
        const run = start(program, variables, 'expression');
        const result = runNow(run.evaluate(program.root, run.variables));
        run.budget.weigh(result);
        return result;
      } catch (thrown) {
        throw report(thrown, program.source);
      }
    },
  };
}

/** `locals` exist from the start: undefined, unless a variable of that name is handed in. */
export function toScript(program: Program<Statement>, locals: readonly string[]): Script {
  const names = new Set([...program.names, ...locals]);
  return {
    async run(variables) {
      try {
        const unset = Object.fromEntries(locals.map((name) => [name, undefined]));
        const run = start({ ...program, names }, { ...unset, ...variables }, 'script');
        return await runToEnd(program.root, run).finally(() => checkSize(variables));
      } catch (thrown) {
        throw report(thrown, program.source);
      }
    },
  };
}

async function runToEnd(body: Statement, run: Run): Promise<unknown> {
  function* steps(): Steps {
    const exit = yield* run.execute(body, run.variables);
    return exit?.kind === 'return' ? run.promises.heed(exit.value) : undefined;
  }
  try {
    const result = await runWaiting(steps());
    await run.promises.finish();
    run.budget.weigh(result);
    run.budget.spend();
    return run.promises.heed(result);
  } catch (thrown) {
    throw run.budget.stop(toFailure(thrown));
  }
}

function checkSize(variables: Variables): void {
  try {
    new Budget().weigh(variables);
  } catch {
    throw new Failure('the script leaves data that is too large or contains itself', undefined, 'limit');
  }
}

/** An expression neither waits nor changes what it is handed. A script may do both, and so may a formula. */
export function start(
  { language, names }: Program<unknown>,
  variables: Variables,
  kind: 'expression' | 'script' | 'formula',
  budget = new Budget(),
): Run {
  let own: WeakSet<object> | undefined;
  const run: Run = {
    language,
    budget,
    promises: new Promises(budget, kind !== 'expression'),
    variables: language.globals.inner(),
    evaluate: (term, scope) => evaluate(term, scope, run),
    execute: (statement, scope) => execute(statement, scope, run),
    owns: (value) => own?.has(value) ?? false,
    mayChange: (value) => kind !== 'expression' || run.owns(value),
    made(value) {
      if (typeof value === 'string') {
        budget.allowText(value.length);
        budget.scan(value.length);
      } else if (Array.isArray(value)) {
        budget.allowList(value.length);
        budget.spend(value.length);
      }
      if (kind !== 'script' && typeof value === 'object' && value !== null)
        (own ??= new WeakSet()).add(value);
      return value;
    },
  };
  for (const name of names) if (Object.hasOwn(variables, name)) run.variables.define(name, variables[name]);
  return run;
}
