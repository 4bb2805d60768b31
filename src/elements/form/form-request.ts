import { isGiven, type FormRequest } from '../../core/form/sources.js';
import type { OmniForm } from './omni-form.js';

export interface Request extends FormRequest {
  readonly draft?: string;
  /** The parser may not have come to the end of the scripts that hold the sources. */
  readonly isUnfinished?: boolean;
  /** The same for two requests with equal content, whichever objects hold it. */
  readonly fingerprint: string;
}

/** What the element is asked to show just now, or nothing while it has neither schema nor config. */
export function requestOf(element: OmniForm): Request | undefined {
  if (element.ownerDocument.readyState === 'loading' && element.querySelector(':scope > script[slot]')) {
    return { isUnfinished: true, fingerprint: 'unfinished' };
  }
  const written = (slot: string): string | undefined =>
    element.querySelector(`:scope > script[slot=${slot}]`)?.textContent.trim();
  const schema = isGiven(element.schema) ? element.schema : written('schema');
  const config = isGiven(element.config) ? element.config : written('config');
  if (!isGiven(schema) && !isGiven(config)) return undefined;
  const [input, draft] = [element.input ?? '', element.draft ?? ''];
  return { schema, config, input, draft, fingerprint: fingerprintOf([schema, config, input, draft]) };
}

function fingerprintOf(sources: unknown): string {
  try {
    return JSON.stringify(sources);
  } catch {
    // The load will say what is wrong with it.
    return 'unreadable';
  }
}
