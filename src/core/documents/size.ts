import { OmniError } from '../errors.js';

/** In bytes. A document is read as text; a file is only passed on. */
const LARGEST = { document: 200_000_000, file: 2_000_000_000 };

export function assertSize(bytes: number, kind: keyof typeof LARGEST, uri: string): void {
  if (bytes <= LARGEST[kind]) return;
  const limit = `${LARGEST[kind] / 1_000_000} MB for a ${kind}`;
  throw new OmniError('limit', `${uri} is larger than the limit of ${limit}.`, { uri });
}
