import createPurifier from 'dompurify';
import { safeImageUrl, safeUrl } from '../core/uri/safe-url.js';

const TAGS = `a abbr b blockquote br caption cite code dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i img ins kbd li mark ol p pre q s small span strike strong sub summary sup table tbody td tfoot th thead tr u ul`;

/** `data-list` is how Quill tells bullets from numbers. */
export const SAFE_ATTRIBUTES = words(
  'href target rel src alt width height title lang dir align start type colspan rowspan scope class data-list',
);

/** None of these can fetch anything, or lift an element out of its place. */
const SAFE_STYLES = words(
  'color background-color font-family font-size font-style font-weight text-align text-decoration-line margin-left padding-left',
);

/** Even an inert document reports each `style` and `onclick` to a Content Security Policy, so they are renamed. */
const PARKED_STYLE = 'data-style';
const STYLE_ELEMENT_OR_TAG =
  /<!--[^]*?(?:-->|$)|<style\b[^]*?(?:<\/style[^>]*>?|$)|(<[a-z](?:=\s*"[^"]*"?|=\s*'[^']*'?|[^>=]+|=)*)/gi;
const VALUE_OR_REPORTED_NAME = /=\s*(?:"[^"]*"?|'[^']*'?|\S*)|(?<=[\s/"'])(style|on[a-z]+)(?![^\s=/])/gi;

const RULES = {
  ALLOWED_TAGS: words(TAGS),
  ALLOWED_ATTR: [...SAFE_ATTRIBUTES, PARKED_STYLE, 'data-pm-slice'],
  ADD_URI_SAFE_ATTR: [PARKED_STYLE, 'data-pm-slice'],
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
};

/** Our own instance, so that its hook and a host's do not meet. */
const purifier = createPurifier();
purifier.addHook('uponSanitizeAttribute', (_element, attribute) => {
  const value = safeValue(attribute.attrName, attribute.attrValue);
  if (value === undefined) attribute.keepAttr = false;
  else attribute.attrValue = value;
});

/** Safe markup for another parser. Its styles take effect through `applyStyles`. */
export function cleanMarkup(markup: string): string {
  return purifier.sanitize(withStylesParked(markup), RULES);
}

/** Safe nodes in an inert document, where no image loads. */
export function cleanNodes(markup: string): DocumentFragment {
  const purified = purifier.sanitize(withStylesParked(markup), { ...RULES, RETURN_DOM_FRAGMENT: true });
  const nodes = purified ?? new DocumentFragment();
  applyStyles(nodes);
  return nodes;
}

/** Safe nodes for the page. Links leave the form open, and another site's image becomes a link to it. */
export function shownNodes(markup: string): DocumentFragment {
  const nodes = cleanNodes(markup);
  for (const image of nodes.querySelectorAll('img')) {
    const source = image.getAttribute('src') ?? '';
    if (mayLoad(source)) {
      image.alt ||= '';
      continue;
    }
    const standIn = image.ownerDocument.createElement(source && !image.closest('a') ? 'a' : 'span');
    if (standIn.localName === 'a') standIn.setAttribute('href', source);
    standIn.className = 'withheld-image';
    standIn.textContent = image.alt || source;
    image.replaceWith(standIn);
  }
  for (const link of nodes.querySelectorAll('a')) {
    link.target = /^(?:#|mailto:|tel:|sms:)/i.test(link.getAttribute('href') ?? '#') ? '' : '_blank';
    link.rel = 'noopener noreferrer';
  }
  return nodes;
}

/** An image from another site would tell that site who reads the text, and when. */
export function mayLoad(source: string): boolean {
  if (/^data:image\//i.test(source)) return true;
  return source !== '' && URL.canParse(source, document.baseURI)
    ? new URL(source, document.baseURI).origin === location.origin
    : false;
}

/** Sets the harmless part of each parked style, by the way that a Content Security Policy allows. */
export function applyStyles(root: ParentNode, properties = SAFE_STYLES): void {
  const { style: parsed } = document.createElement('span');
  for (const element of root.querySelectorAll<HTMLElement>(`[${PARKED_STYLE}]`)) {
    parsed.cssText = element.getAttribute(PARKED_STYLE) ?? '';
    element.removeAttribute(PARKED_STYLE);
    for (const property of properties) {
      const value = parsed.getPropertyValue(property);
      if (!/^(?:|transparent|initial|inherit)$/.test(value)) element.style.setProperty(property, value);
    }
  }
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** This only spares the page a report: whatever it misses, the purifier removes. */
function withStylesParked(markup: string): string {
  return markup.replace(STYLE_ELEMENT_OR_TAG, (_match, tag: string | undefined = '') =>
    tag.replace(VALUE_OR_REPORTED_NAME, (match, name?: string) => (name ? `data-${name}` : match)),
  );
}

function safeValue(name: string, value: string): string | undefined {
  switch (name) {
    case 'href':
      return safeUrl(value);
    case 'src':
      return safeImageUrl(value);
    // Quill writes alignment and indent as classes. Any other could pick up the form's own styles.
    case 'class':
      return value.match(/(?<!\S)ql-[\w-]+/g)?.join(' ');
    // ProseMirror's clipboard note ends in nodes as JSON, whose attributes it would take on trust.
    case 'data-pm-slice':
      return /^\d+ \d+(?: -\d+)? /.exec(value)?.[0].concat('[]');
    default:
      return value;
  }
}

function words(list: string): string[] {
  return list.split(/\s+/);
}
