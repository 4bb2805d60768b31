import { resolveReference } from '../../uri/reference.js';
import { resolveRelative } from '../../uri/relative.js';

export function splitFragment(uri: string): [address: string, fragment: string] {
  const at = uri.indexOf('#');
  return at < 0 ? [uri, ''] : [uri.slice(0, at), decode(uri.slice(at + 1))];
}

/** An `$id`, or a reference to one, made whole. An empty address means the base itself. */
export function resolveAddress(base: string, address: string): string {
  return address ? resolveRelative(address, base) : base;
}

/** The URI that the fetcher is asked for, with PIPEFORCE's older spellings brought up to date. */
export function fetchableAddress(base: string, address: string): string {
  return resolveReference(address, { base, role: 'document' });
}

/** Generators write a bare `%` into pointers often enough to take it literally. */
function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
