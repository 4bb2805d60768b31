import { OmniError } from '../core/errors.js';
import type { Fetcher } from '../core/uri/fetcher.js';
import { shared } from './settings.js';

/** What an `<omni-provider>`, or an element that holds others, offers to those inside it. */
interface Provider extends Element {
  readonly providedFetcher?: Fetcher;
  readonly providedIdentity?: string;
  readonly noEval?: boolean;
}

/** The element and all around it, across shadow roots. */
function* outwards(element: Element): Generator<Element> {
  for (
    let node: Node | null = element;
    node;
    node = node instanceof ShadowRoot ? node.host : node.parentNode
  ) {
    if (node instanceof Element) yield node;
  }
}

const noFetcher: Fetcher = (uri) =>
  Promise.reject(new OmniError('no-backend', `${uri}: no fetcher is set.`, { uri }));

export function fetcherAround(element: Element): Fetcher {
  for (const outer of outwards(element)) {
    const { providedFetcher } = outer as Provider;
    if (providedFetcher) return providedFetcher;
  }
  return pageFetcher();
}

/** The fetcher that the element would have if it offered none itself. */
export function fetcherOutside(element: Element): Fetcher {
  const [, parent] = outwards(element);
  return parent ? fetcherAround(parent) : pageFetcher();
}

/** It changes when a provider around the element gets another user or store. */
export function identityAround(element: Element): string {
  return [...outwards(element)].map((outer: Provider) => outer.providedIdentity ?? '').join('');
}

export function pageFetcher(): Fetcher {
  return shared.settings.fetcher ?? shared.defaultFetcher ?? noFetcher;
}

export function mayEvalAround(element: Element): boolean {
  return shared.settings.eval !== false && ![...outwards(element)].some((outer: Provider) => outer.noEval);
}

/** The nearest `lang`. If it names no region, the browser's is used, as that decides how dates are written. */
export function languageAround(element: Element): string {
  const lang = [...outwards(element)].map((outer) => outer.getAttribute('lang')).find(Boolean) ?? 'en';
  return navigator.languages.find((own) => own.startsWith(`${lang}-`)) ?? lang;
}

export type Direction = 'ltr' | 'rtl';

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|ur|yi)([-_]|$)/i;

/** The page's direction, unless a language that is written from the right is nearer than any `dir`. */
export function directionAround(element: Element): Direction {
  const nearest = [...outwards(element)].find((outer) => outer.matches('[dir], [lang]:not([lang=""])'));
  const byLanguage = !nearest?.hasAttribute('dir') && RIGHT_TO_LEFT.test(nearest?.getAttribute('lang') ?? '');
  return byLanguage || getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** The document, and each shadow root between it and the element. */
export function rootsAround(element: Element): Set<Node> {
  return new Set([...outwards(element)].map((outer) => outer.getRootNode()));
}
