import { fail } from './problem.js';

/** The path of an included template. A relative one starts in the folder of the template that names it. */
export function resolvePath(path: string, from: string): string {
  if (/^(?:\$uri|[a-z]+):/i.test(path)) return path;
  const [, scheme = '', location = ''] = /^(\$uri:[\w-]+:|[a-z]+:\/\/[^/]*\/)?([^]*)$/i.exec(from) ?? [];
  const segments = path.startsWith('/') ? [] : location.split('/').slice(0, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') {
      if (!segments.pop()) fail(`the path "${path}" leaves the templates' root`);
    } else if (segment && segment !== '.') segments.push(segment);
  }
  return scheme + segments.join('/');
}
