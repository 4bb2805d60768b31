import { need } from './evaluate.js';
import { fail } from './problem.js';
import type { Scope } from './scope.js';
import type { Definition } from './syntax/tree.js';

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
  if (rest !== undefined) locals.set(rest, type === 'function' || args.length > 0 ? extraArgs : extraNamed);
  else if (unknown !== undefined) fail(`the ${type} ${name} has no parameter ${unknown}`);
  else if (extraArgs.length > 0)
    fail(`the ${type} ${name} is given ${args.length} arguments, but takes ${parameters.length}`);

  for (const parameter of parameters) {
    if (locals.get(parameter.name) !== undefined) continue;
    if (!parameter.fallback)
      fail(`the parameter ${parameter.name} of the ${type} ${name} is null or missing`);
    locals.set(parameter.name, need(parameter.fallback, scope));
  }
}
