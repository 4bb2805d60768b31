import { withoutServer } from './no-server.js';

const PAGES = [
  ['./', 'Home'],
  ['playground.html', 'Playground'],
  ['gallery.html', 'Gallery'],
  ['list.html', 'List'],
  ['portal.html', 'Portal'],
];

function drawNavigation() {
  const link = (href, textContent) => Object.assign(document.createElement('a'), { href, textContent });
  const links = PAGES.map(([href, title]) => link(href, title));
  const here = location.pathname.replace(/index\.html$/, '');
  links.find(({ pathname }) => pathname === here)?.setAttribute('aria-current', 'page');
  const nav = document.createElement('nav');
  nav.ariaLabel = 'Demo';
  nav.append(...links);
  document
    .querySelector('header.site')
    .append(Object.assign(link('./', 'omni-elements'), { className: 'brand' }), nav);
}

/** An embedded file would fill the page. */
const shorten = (_key, value) =>
  typeof value === 'string' && /^\S{121}/.test(value) ? `${value.slice(0, 60)}…` : value;

export const asJson = (value) => JSON.stringify(value, shorten, 2);

/** The demo has no server: this backend stands in for it at `demo:` and in the gallery, and leaves all else to HTTP. */
async function acceptWrites() {
  const { configure, httpBackend } = await import('../dist/omni.js');
  const http = httpBackend();
  const standIn = withoutServer(http);
  configure({ fetcher: (uri, init) => (/^(demo:|gallery\/)/.test(uri) ? standIn : http)(uri, init) });
}

drawNavigation();
await acceptWrites();
