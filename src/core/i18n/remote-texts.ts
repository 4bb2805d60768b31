import { signal, type Signal } from '@preact/signals-core';
import { asText } from '../json.js';

const PREFIX = '$uri:i18n:';

interface RemoteText {
  translation: Signal<string>;
  loaded: Promise<unknown>;
}

/** Titles, descriptions and messages that are written as `$uri:i18n:app/context/key`. */
export class RemoteTexts {
  private readonly texts = new Map<string, RemoteText>();

  constructor(private readonly fetch: (uri: string) => Promise<unknown>) {}

  /** Any other text comes back as it is. The key stands in until the translation arrives, or if there is none. */
  resolve(text: string, locale: string): string {
    return this.find(text, locale)?.translation.value ?? text;
  }

  /** Settles when the translation has arrived, or has failed to. */
  async load(text: string, locale: string): Promise<void> {
    await this.find(text, locale)?.loaded;
  }

  private find(text: string, locale: string): RemoteText | undefined {
    if (!text.startsWith(PREFIX)) return undefined;
    const uri = `${text}?locale=${locale}`;
    const known = this.texts.get(uri);
    if (known) return known;
    const translation = signal(text.slice(PREFIX.length).split('/').at(-1) ?? text);
    const loaded = Promise.resolve(uri)
      .then(this.fetch)
      .then((reply) => (translation.value = asText(reply) ?? translation.peek()))
      .catch(() => undefined);
    this.texts.set(uri, { translation, loaded });
    return { translation, loaded };
  }
}
