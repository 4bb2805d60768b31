import { signal, type Signal } from '@preact/signals-core';
import { asText } from '../json.js';

const PREFIX = '$uri:i18n:';
/** A blank that keeps the height of its line. */
const PENDING = '\u00a0';
const PATIENCE_MS = 2000;

interface RemoteText {
  translation: Signal<string>;
  loaded: Promise<unknown>;
}

/** Titles, descriptions and messages that are written as `$uri:i18n:app/context/key`. */
export class RemoteTexts {
  private readonly texts = new Map<string, RemoteText>();

  constructor(private readonly fetch: (uri: string) => Promise<unknown>) {}

  /** Any other text comes back as it is. A translation is blank at first; its key stands in if it is late or missing. */
  resolve(text: string, locale: string): string {
    return this.find(text, locale)?.translation.value ?? text;
  }

  /** Settles when the translation has arrived, has failed to, or is late. */
  async load(text: string, locale: string): Promise<void> {
    await this.find(text, locale)?.loaded;
  }

  private find(text: string, locale: string): RemoteText | undefined {
    if (!text.startsWith(PREFIX)) return undefined;
    const uri = `${text}?locale=${locale}`;
    const known = this.texts.get(uri);
    if (known) return known;
    const key = text.slice(PREFIX.length).split('/').at(-1) ?? text;
    const translation = signal(PENDING);
    const loaded = new Promise((resolve) => {
      const show = (reply?: unknown): void => {
        clearTimeout(timer);
        resolve((translation.value = asText(reply) ?? key));
      };
      const timer = setTimeout(show, PATIENCE_MS);
      Promise.resolve(uri)
        .then(this.fetch)
        .then(show, () => show());
    });
    this.texts.set(uri, { translation, loaded });
    return { translation, loaded };
  }
}
