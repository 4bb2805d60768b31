import { isBackendUri } from '../uri/reference.js';
import { mayAlter } from '../uri/topics.js';

/**
 * Whether a write to `written` may alter the rows at `input`: it goes to the same collection, or to a record
 * below it. `page` is the URL that relative ones start from.
 */
export function writesTo(written: string, input: string, page: string): boolean {
  if (isBackendUri(written) !== isBackendUri(input)) return false;
  if (written.startsWith('$uri:property:')) return mayAlter([written.slice('$uri:'.length)], input);
  return collectionOf(written, page).startsWith(collectionOf(input, page));
}

/** `/people`, `/people/?a=1`, `/people.json`, `/people/search?q=${search}` and `/people/${page}` are all one. */
function collectionOf(uri: string, page: string): string {
  const [fixed = ''] = uri.split(/[?#]|\$\{/, 1);
  const url = URL.canParse(fixed, page) && !isBackendUri(uri) ? new URL(fixed, page).href : fixed;
  const plain = url.replace(/%[2-7][\da-f]/gi, decodeURI);
  return `${plain.replace(/(\/search|\.json)?\/*([?#].*)?$/, '')}/`;
}
