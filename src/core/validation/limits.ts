import { OmniError } from '../errors.js';

/** Schemas within schemas while one value is checked. A level of data commonly takes two or three. */
const MOST_DEPTH = 600;

export function assertDepth(depth: number): void {
  if (depth <= MOST_DEPTH) return;
  throw new OmniError(
    'limit',
    `The data is nested too deeply: checking it goes more than ${MOST_DEPTH} steps deep.`,
  );
}

/** A regular expression runs out of stack on megabytes of text, at a length that depends on the pattern. */
export function explainOverflow(thrown: unknown, place: string): unknown {
  if (thrown instanceof OmniError) return new OmniError('limit', `${place}: ${thrown.message}`);
  if (!(thrown instanceof RangeError)) return thrown;
  return new OmniError('limit', `A text is too long to be checked against ${place}.`, { cause: thrown });
}
