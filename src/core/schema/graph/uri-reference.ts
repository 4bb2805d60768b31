/** Scheme (also `$uri:property:` and its kin), authority, path and query. */
const PARTS = /^(\$uri:[a-z\d]+:|[a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(.*)$/is;

export function splitFragment(uri: string): [address: string, fragment: string] {
  const at = uri.indexOf('#');
  return at < 0 ? [uri, ''] : [uri.slice(0, at), decode(uri.slice(at + 1))];
}

/** RFC 3986 resolution without fragments. Unlike with `URL`, the base may be relative, empty or a `$uri:`. */
export function resolveAddress(base: string, reference: string): string {
  if (reference === '') return base;
  const [, scheme, authority, path = '', query = ''] = PARTS.exec(reference) ?? [];
  if (scheme) return reference;
  const [, baseScheme = '', baseAuthority = '', basePath = ''] = PARTS.exec(base) ?? [];
  if (authority) return baseScheme + reference;
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseAuthority ? '/' : '');
  const joined = path.startsWith('/') ? path : path ? folder + path : basePath;
  return baseScheme + baseAuthority + withoutDots(joined) + query;
}

function withoutDots(path: string): string {
  const root = path.startsWith('/') ? '/' : '';
  const steps = path.slice(root.length).split('/');
  const kept: string[] = [];
  for (const step of steps) {
    if (step === '.') continue;
    if (step !== '..') kept.push(step);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (!root) kept.push(step);
  }
  if (steps.at(-1) === '.' || steps.at(-1) === '..') kept.push('');
  return root + kept.join('/');
}

/** Generators write a bare `%` into pointers often enough to take it literally. */
function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
