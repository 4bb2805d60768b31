import { OmniError } from '../errors.js';
import { PatternLimit } from '../regexp/limits.js';

export interface Source {
  text: string;
  /** Where the text came from, in the words that an error should use. */
  place: string;
}

const LONGEST_CAUSE = 500;

/** Carries whatever was thrown up through the evaluator, with the offset of the code that threw it. */
export class Failure extends Error {
  constructor(
    readonly thrown: unknown,
    public at?: number,
    readonly code: 'expression' | 'limit' = 'expression',
  ) {
    super(describe(thrown));
  }
}

/** The innermost position wins, since it is the most exact. */
export function toFailure(thrown: unknown, at?: number): Failure {
  if (isStackOverflow(thrown)) return new Failure('the code or its data is nested too deeply', at, 'limit');
  if (thrown instanceof PatternLimit) return new Failure(thrown, at, 'limit');
  if (!(thrown instanceof Failure)) return new Failure(thrown, at);
  thrown.at ??= at;
  return thrown;
}

export function report(thrown: unknown, { text, place }: Source): OmniError {
  const { code, message, at = 0, thrown: cause } = toFailure(thrown);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const column = (lines.at(-1) ?? '').length + 1;
  return new OmniError(code, `${place}, line ${lines.length}, column ${column}: ${message}`, { cause });
}

function describe(thrown: unknown): string {
  const isObject = Object(thrown) === thrown;
  const message = isObject ? (thrown as { message?: unknown }).message : String(thrown);
  return typeof message === 'string' && message ? message.slice(0, LONGEST_CAUSE) : 'the code threw a value';
}

/**
 * Engines have no error type for this: Firefox throws an InternalError, the others a RangeError.
 * It uses no regular expression, since compiling one on a full stack fails too.
 */
export function isStackOverflow(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false;
  return (
    thrown.name === 'InternalError' || (thrown instanceof RangeError && thrown.message.includes('call stack'))
  );
}
