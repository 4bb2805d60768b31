import { OmniError } from '../errors.js';

/** A document is read as text; a file is only passed on. */
const MOST_MB = { document: 200, file: 2000 };

export function assertSize(bytes: number, kind: keyof typeof MOST_MB, uri: string): void {
  if (bytes > MOST_MB[kind] * 1_000_000) {
    throw new OmniError('limit', `${uri} is over the limit of ${MOST_MB[kind]} MB for a ${kind}.`, { uri });
  }
}
