import { OmniError } from '../../core/errors.js';
import { report, toFailure, type Source } from '../../core/expression/failure.js';

export interface Position {
  source: Source;
  offset: number;
}

/** A template may catch a `missing` value with `!` and `??`, and all but a `limit` with `<#attempt>`. */
type Kind = 'fault' | 'missing' | 'limit';

export class Problem extends Error {
  constructor(
    message: string,
    public at?: Position,
    readonly kind: Kind = 'fault',
  ) {
    super(message);
  }
}

/** Not a failure: rendering needs something that has not arrived yet, and starts again once it has. */
export class Waiting extends Error {
  constructor(readonly arrival: Promise<unknown>) {
    super();
  }
}

export function fail(message: string, at?: Position): never {
  throw new Problem(message, at);
}

/** Gives what was thrown a position. The innermost wins, since it is the most exact. */
export function locate(thrown: unknown, at: Position): Problem | Waiting {
  if (thrown instanceof Waiting) return thrown;
  if (thrown instanceof Problem) {
    thrown.at ??= at;
    return thrown;
  }
  const { message, code } = toFailure(thrown);
  return new Problem(message, at, code === 'limit' ? code : 'fault');
}

export function toError(problem: Problem, fallback: Source): OmniError {
  const { source, offset } = problem.at ?? { source: fallback, offset: 0 };
  const { message } = report(toFailure(problem, offset), source);
  return new OmniError(problem.kind === 'limit' ? 'limit' : 'template', message);
}
