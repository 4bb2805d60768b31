import { httpBackend, OmniError } from '../../dist/omni.js';
import { withoutServer } from '../no-server.js';

const DEMO = new URL('../', import.meta.url).href;
const http = httpBackend({ credentials: 'omit' });

/** The full address, if it is that of one of the demo's files. */
function demoFile(uri) {
  if (uri.startsWith('$uri:') || !URL.canParse(uri, document.baseURI)) return undefined;
  const { href, pathname } = new URL(uri, document.baseURI);
  // Some servers would decode these into a way out of the folder.
  return href.startsWith(DEMO) && !/%2f|%5c|;/i.test(pathname) ? href : undefined;
}

/** A fetcher for a stranger's schema: it reads the demo's own files, and only reports what it should write. */
export function sandbox(report) {
  const answer = withoutServer((uri, { as, signal }) => {
    const file = demoFile(uri);
    if (file) return http(file, { as, signal });
    report('blocked', uri);
    const message = `${uri} was not loaded: the playground reads only the demo's own files. Paste its content instead.`;
    throw new OmniError('no-backend', message, { uri });
  });
  return (uri, init = {}) => {
    const { method = 'get' } = init;
    if (method !== 'get') report('not sent', `${method.toUpperCase()} ${uri}`);
    return answer(uri, init);
  };
}
