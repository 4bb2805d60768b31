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
