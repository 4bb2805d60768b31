const PAGES = [
  ['./', 'Form'],
  ['logic.html', 'Logic'],
  ['config.html', 'Form config'],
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
  nav.append(...links);
  document
    .querySelector('header.site')
    .append(Object.assign(link('./', 'omni-elements'), { className: 'brand' }), nav);
}

/** An embedded file would fill the page. */
const shorten = (_key, value) =>
  typeof value === 'string' && /^\S{121}/.test(value) ? `${value.slice(0, 60)}…` : value;

export const asJson = (value) => JSON.stringify(value, shorten, 2);

/** Keeps each `data-shows="ID"` element filled with the data of that form. */
function showData() {
  for (const output of document.querySelectorAll('[data-shows]')) {
    const form = document.getElementById(output.dataset.shows);
    const show = () => (output.textContent = asJson(form.data ?? {}));
    for (const type of ['load', 'change']) form.addEventListener(type, show);
    show();
  }
}

/** The demo has no server: this backend takes what is written to `demo:` and reads all else over HTTP. */
async function acceptWrites() {
  const { configure, httpBackend } = await import('../dist/omni.js');
  const http = httpBackend();
  configure({
    fetcher: (uri, init) => (uri.startsWith('demo:') ? Promise.resolve(init.body) : http(uri, init)),
  });
}

drawNavigation();
showData();
await acceptWrites();
