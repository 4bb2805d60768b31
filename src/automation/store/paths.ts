import { OmniError } from '../../core/errors.js';
import { newUuid } from '../../core/new-uuid.js';
import { plainPath } from '../../core/uri/property-path.js';

const MAX_PATH_LENGTH = 2000;

export const PROPERTY = '$uri:property:';
export const TEMPORARY = 'global/tmp/';

/** The path in a URI. A lone `%` is part of the name. */
export function decodedPath(text: string): string {
  try {
    return plainPath(decodeURIComponent(text));
  } catch {
    return plainPath(text);
  }
}

/** Refuses a path that could not be read back by its URI. */
export function checkPath(path: string): void {
  const refuse = (reason: string): never => {
    const message = `"${path.slice(0, 200)}" is no property path: ${reason}.`;
    throw new OmniError('uri', message, { uri: PROPERTY + path });
  };
  if (path.length > MAX_PATH_LENGTH) refuse(`it is longer than ${MAX_PATH_LENGTH} characters`);
  if (/[*?#\p{Cc}]/u.test(path)) refuse('it holds *, ?, # or a control character');
  if (/(^|\/)\.{0,2}(\/|$)/.test(path)) refuse('one of its names is empty, "." or ".."');
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isUuid(text: string): boolean {
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

let latestTick = 0n;

/** A version 7 uuid. They sort by time, so a folder lists its records in the order of their making. */
export function orderedUuid(): string {
  const now = BigInt(Date.now()) << 12n;
  latestTick = now > latestTick ? now : latestTick + 1n;
  const time = latestTick.toString(16).padStart(15, '0');
  return `${time.slice(0, 8)}-${time.slice(8, 12)}-7${time.slice(12)}${newUuid().slice(18)}`;
}
