import { OmniError, toOmniError } from '../../core/errors.js';
import type { AutomationOptions } from '../context.js';

/**
 * - `stale`: a property has changed since the run read it.
 * - `diverged`: going by the new value, the run would have done otherwise what it has done already.
 * - `unknown`: the run was cut off in a call to the outside.
 * - `postponed`: code or a static file did not arrive, or the journal could not be stored.
 * - `superseded`: another tab has taken the run over.
 */
export type Reason = 'stale' | 'diverged' | 'unknown' | 'postponed' | 'superseded';

/** Stops a run at once. It is not the failure of a step, so neither `onError`, `except` nor `finally` sees it. */
export class Interruption extends OmniError {
  constructor(
    readonly reason: Reason,
    cause: unknown,
  ) {
    const { code, message, uri, status, body, outcome } = toOmniError(cause);
    super(code, message, { uri, status, body, outcome, cause });
  }
}

export function isInterruption(thrown: unknown, ...reasons: Reason[]): thrown is Interruption {
  return thrown instanceof Interruption && reasons.includes(thrown.reason);
}

export function* causesOf(thrown: unknown): Generator<Error> {
  const seen = new Set<Error>();
  for (let cause = thrown; cause instanceof Error && !seen.has(cause); cause = cause.cause) {
    seen.add(cause);
    yield cause;
  }
}

/** How Chromium, Firefox and WebKit word a failed `import()`. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/i;

/** Whether a part of the product or of an app did not arrive, which says nothing about the work itself. */
export function isLoadFailure(thrown: unknown, { files }: AutomationOptions): boolean {
  return [...causesOf(thrown)].some((error) =>
    error instanceof OmniError
      ? error.code === 'network' && Boolean(files && error.uri?.startsWith(files))
      : error instanceof TypeError && FAILED_IMPORT.test(error.message),
  );
}
