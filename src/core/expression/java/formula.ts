import { OmniError } from '../../errors.js';
import type { Budget } from '../budget.js';
import { report, toFailure, type Source } from '../failure.js';
import { start, type Program, type Variables } from '../program.js';
import type { Language, Observer, Run } from '../run.js';
import { runNow, runWaiting, type Steps } from '../steps.js';
import type { Term } from '../tree.js';
import { release } from './values.js';

const LONGEST_QUOTE = 80;

/** An expression that waits for its calls where it can. */
export interface Formula {
  /** The variables that it takes from outside. */
  readonly names: ReadonlySet<string>;
  /** Answers at once, and changes nothing. */
  evaluate(variables: Variables): unknown;
  /** A formula that runs on behalf of another is handed that one's `budget`. */
  run(variables: Variables, budget?: Budget, observer?: Observer): Promise<unknown>;
}

export function toFormula(text: string, language: Language, parse: (names: Set<string>) => Term): Formula {
  const quote = text.slice(0, LONGEST_QUOTE).trim().replace(/\s+/g, ' ');
  const source: Source = { text, place: `Expression "${quote}${text.length > LONGEST_QUOTE ? '…' : ''}"` };
  const names = new Set<string>();
  let program: Program<Term>;
  try {
    program = { language, source, names, root: parse(names) };
  } catch (thrown) {
    throw report(thrown, source);
  }
  function* steps(run: Run, observer?: Observer): Steps {
    run.observer = observer;
    return release(yield* run.evaluate(program.root, run.variables), run);
  }
  return {
    names,
    evaluate(variables) {
      try {
        return runNow(steps(start(program, variables, 'expression')));
      } catch (thrown) {
        throw report(thrown, source);
      }
    },
    run: (variables, budget, observer) =>
      runWaiting(steps(start(program, variables, 'formula', budget), observer)).catch((thrown: unknown) => {
        // A limit that was met further in stays a limit, and is not quoted again at each level of a recursion.
        const cause = toFailure(thrown).thrown;
        throw cause instanceof OmniError && cause.code === 'limit' ? cause : report(thrown, source);
      }),
  };
}
