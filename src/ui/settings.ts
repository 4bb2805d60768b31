import type { MessageOverrides } from '../core/i18n/translator.js';
import type { Fetcher } from '../core/uri/fetcher.js';
import type { CustomWidget } from './custom-widgets.js';

export interface Settings {
  /** Answers every URI of the elements that have no fetcher or provider of their own. */
  fetcher?: Fetcher;
  /** `false` never tries `eval`, so that a strict Content Security Policy sees no violation. */
  eval?: boolean;
  /** Your own wording, by language: `{ en: { submit: 'Send' } }`. */
  messages?: MessageOverrides;
}

interface Shared {
  settings: Settings;
  defaultFetcher?: Fetcher;
  /** The latest first. */
  widgets: readonly CustomWidget[];
  readonly listeners: Set<() => void>;
}

// A page may load the bundle twice. Only the first copy defines the elements, but either may be configured.
const page = globalThis as { [key: symbol]: Shared | undefined };
export const shared = (page[Symbol.for('omni-elements.settings')] ??= {
  settings: {},
  widgets: [],
  listeners: new Set(),
});

/** Sets what holds for every element on the page. Settings that are left out stay as they are. */
export function configure(settings: Settings): void {
  shared.settings = { ...shared.settings, ...settings };
  announceSettings();
}

export function announceSettings(): void {
  for (const listener of [...shared.listeners]) listener();
}
