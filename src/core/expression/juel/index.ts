import { toFormula, type Formula } from '../java/formula.js';
import type { Variables } from '../program.js';
import { HostFunction, juel } from './language.js';
import { parseJuel } from './parser.js';

/**
 * Compiles text with `${…}` in it, as BPMN attributes and conditions hold. Functions among the variables, or among
 * their own members, can be called, and `run` waits for them.
 */
export function compileJuel(text: string): Formula {
  const formula = toFormula(text, juel, (names) => parseJuel(text, names));
  const { names } = formula;
  return {
    names,
    evaluate: (variables) => formula.evaluate(pick(names, variables)),
    run: (variables, budget) => formula.run(pick(names, variables), budget),
  };
}

function pick(names: ReadonlySet<string>, variables: Variables): Variables {
  const given = [...names].filter((name) => Object.hasOwn(variables, name));
  return Object.fromEntries(
    given.map((name) => {
      const value = variables[name];
      return [name, typeof value === 'function' ? new HostFunction(value) : value];
    }),
  );
}
