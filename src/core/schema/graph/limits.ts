import { OmniError } from '../../errors.js';

export const SCHEMA_LIMITS = {
  /** Levels of objects and arrays in one document. */
  depth: 256,
  /** Objects and arrays in one document. */
  size: 1_000_000,
  /** Documents that the references of one schema may bring in. */
  documents: 200,
  /** References and combinations that follow one another on one value. */
  chain: 200,
  /** Schemas that apply to one value once all references are followed. */
  expansion: 100_000,
} as const;

/** Run first, so that every later pass over the document can recurse freely. */
export function assertWithinLimits(document: unknown, uri?: string): void {
  let size = 0;
  const refuse = (cause: string): never => {
    throw new OmniError('limit', `${uri ? `The schema ${uri}` : 'The schema'} ${cause}.`, { uri });
  };
  const measure = (container: object, depth: number): void => {
    if (depth > SCHEMA_LIMITS.depth) {
      refuse(`is nested more than ${SCHEMA_LIMITS.depth} levels deep, or contains itself`);
    }
    if (++size > SCHEMA_LIMITS.size) refuse(`holds more than ${SCHEMA_LIMITS.size} objects and arrays`);
    for (const key in container) {
      const value = (container as Record<string, unknown>)[key];
      if (typeof value === 'object' && value !== null) measure(value, depth + 1);
    }
  };
  if (typeof document === 'object' && document !== null) measure(document, 1);
}
