import { need, tryEvaluate } from './evaluate.js';
import { fail } from './problem.js';
import type { Scope } from './scope.js';
import type { Definition } from './syntax/tree.js';
import { NOTHING } from './values.js';

/** Fills the locals of a call. `scope` is the call's own, so a default may use the other parameters. */
export function bindParameters(
  { type, name, parameters, rest }: Definition,
  args: unknown[],
  named: Map<string, unknown>,
  locals: Map<string, unknown>,
  scope: Scope,
): void {
  const extraArgs = args.slice(parameters.length);
  const extraNamed = new Map(named);
  for (const [index, parameter] of parameters.entries()) {
    locals.set(parameter.name, args[index] ?? named.get(parameter.name));
    extraNamed.delete(parameter.name);
  }

  const [unknown] = extraNamed.keys();
  if (rest !== undefined)
    locals.set(
      rest,
      named.size > 0 ? extraNamed : type === 'macro' && args.length === 0 ? NOTHING : extraArgs,
    );
  else if (unknown !== undefined) fail(`the ${type} ${name} has no parameter ${unknown}`);
  else if (extraArgs.length > 0)
    fail(`the ${type} ${name} is given ${args.length} arguments, but takes ${parameters.length}`);

  // A default that uses a later parameter's default has to wait for the second round.
  for (const read of [tryEvaluate, need])
    for (const parameter of parameters) {
      if (locals.get(parameter.name) !== undefined) continue;
      if (!parameter.fallback)
        fail(`the parameter ${parameter.name} of the ${type} ${name} is null or missing`);
      locals.set(parameter.name, read(parameter.fallback, scope));
    }
}
