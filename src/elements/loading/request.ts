import { writeJson } from '../../core/exact-number.js';
import { isGiven } from '../../core/form/sources.js';

/** What an element is asked to show. */
export interface Request {
  readonly schema?: unknown;
  readonly config?: unknown;
  readonly input?: string;
  readonly draft?: string;
  /** The parser may not have come to the end of the scripts that hold the sources. */
  readonly isUnfinished?: boolean;
  /** The same for two requests with equal content, whichever objects hold it. */
  readonly fingerprint: string;
}

export function requestOf(element: HTMLElement & Omit<Request, 'fingerprint'>): Request {
  if (element.ownerDocument.readyState === 'loading' && element.querySelector(':scope > script[slot]')) {
    return { isUnfinished: true, fingerprint: 'unfinished' };
  }
  const source = (name: 'schema' | 'config'): unknown =>
    isGiven(element[name])
      ? element[name]
      : element.querySelector(`:scope > script[slot=${name}]`)?.textContent.trim();
  const sources = {
    schema: asJsonText(source('schema')),
    config: asJsonText(source('config')),
    input: element.input ?? '',
    draft: element.draft ?? '',
  };
  return { ...sources, fingerprint: Object.values(sources).map(fingerprintOf).join('\0') };
}

/** One pass over a host's object gives both its fingerprint and the text that our own copy is read from. */
function asJsonText(source: unknown): unknown {
  try {
    const text = typeof source === 'object' ? writeJson(source) : '';
    return /^[{[]/.test(text) ? text : source;
  } catch {
    // The load will say what is wrong with it.
    return source;
  }
}

function fingerprintOf(source: unknown): string {
  return typeof source === 'string' || typeof source === 'boolean' ? String(source) : typeof source;
}
