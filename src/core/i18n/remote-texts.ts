import { signal, type Signal } from '@preact/signals-core';
import { asText } from '../json.js';

const PREFIX = '$uri:i18n:';

/** Titles, descriptions and messages that are written as `$uri:i18n:app/context/key`. */
export class RemoteTexts {
  private readonly texts = new Map<string, Signal<string>>();

  constructor(private readonly fetch: (uri: string) => Promise<unknown>) {}

  /** Any other text comes back as it is. The key stands in until the translation arrives, or if there is none. */
  resolve(text: string, locale: string): string {
    if (!text.startsWith(PREFIX)) return text;
    const uri = `${text}?locale=${locale}`;
    const known = this.texts.get(uri);
    if (known) return known.value;
    const translation = signal(text.slice(PREFIX.length).split('/').at(-1) ?? text);
    this.texts.set(uri, translation);
    Promise.resolve(uri)
      .then(this.fetch)
      .then((reply) => (translation.value = asText(reply) ?? translation.peek()))
      .catch(() => undefined);
    return translation.value;
  }
}
