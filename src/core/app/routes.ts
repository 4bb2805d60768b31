import { encodeText } from '../table/row-template.js';

/** `#/form?key=K` is the page `form` with the parameter `key`. The first page has no name. */
export interface Route {
  readonly page: string;
  readonly parameters: Readonly<Partial<Record<string, string>>>;
}

/** Nothing for a hash that is the host's own, such as the target of a skip link. */
export function readRoute(hash: string): Route | undefined {
  const match = /^(?:#?|#\/([^?]*?)\/?(?:\?(.*))?)$/s.exec(hash);
  if (!match) return undefined;
  const given = [...new URLSearchParams(match[2])].filter(([, value]) => value !== '');
  return { page: match[1] ?? '', parameters: Object.fromEntries(given) };
}

export function hrefOf(page: string, parameters: Route['parameters'] = {}): string {
  const pairs = Object.entries(parameters).flatMap(([key, value]) =>
    value ? `${key}=${encodeText(value).replaceAll('%2F', '/')}` : [],
  );
  return `#/${page}${pairs.length ? '?' : ''}${pairs.join('&')}`;
}
