const SCHEME = /^\$?[a-z][a-z\d+.-]*:/i;
/** The bases that have folders: their root (an origin, a store or nothing), path and query. */
const BASE = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*|\$uri:(?:property|drive|template):)?([^?#]*)(\?[^#]*)?/i;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

/** Unlike `URL`, this takes a relative or `$uri:` base, and leaves `{{variables}}` unescaped. */
export function resolveRelative(reference: string, base: string | undefined): string {
  if (!base || !reference || hasScheme(reference)) return reference;
  const [, root = '', basePath = '', baseQuery = ''] = BASE.exec(base) ?? [];
  if (!root && hasScheme(base)) return reference;

  const origin = root.includes('//') ? root : '';
  if (reference.startsWith('//')) return origin.replace(/\/\/.*/, '') + reference;
  if (reference.startsWith('/')) return origin + reference;
  if (reference.startsWith('#')) return root + basePath + baseQuery + reference;
  if (reference.startsWith('?')) return root + basePath + reference;

  const pathEnd = reference.search(/[?#]|$/);
  const folder = basePath.slice(0, basePath.lastIndexOf('/') + 1) || (origin && '/');
  const path = withoutDotSegments(folder + reference.slice(0, pathEnd), root === '');
  return root + (root ? path : keptAsPath(path)) + reference.slice(pathEnd);
}

function withoutDotSegments(path: string, mayClimbOut: boolean): string {
  const lead = path.startsWith('/') ? '/' : '';
  const segments = path.slice(lead.length).split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '.') continue;
    if (segment !== '..') kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (mayClimbOut && !lead) kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) ?? '')) kept.push('');
  const joined = kept.join('/');
  return lead + (!lead && joined.startsWith('/') ? `./${joined}` : joined);
}

/** Dropping dot segments must not turn a path into a host, a scheme or a property path. */
function keptAsPath(path: string): string {
  if (path.startsWith('//')) return `/.${path}`;
  return path === '' || hasScheme(path) || path.startsWith('global/') ? `./${path}` : path;
}
