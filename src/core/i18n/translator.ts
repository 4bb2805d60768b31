import { english } from './locales/en.js';
import { LOCALES } from './locales/index.js';
import type { Catalogue, Message, MessageValues, Template } from './messages.js';

/** A host's own wording, by language tag. */
export type MessageOverrides = Readonly<Record<string, Partial<Catalogue>>>;

const DAY_STYLE = {
  dateStyle: 'long',
  timeZone: 'UTC',
  calendar: 'gregory',
  numberingSystem: 'latn',
} as const;

/** Puts messages into words in one language. */
export class Translator {
  constructor(
    /** A tag that `Intl` accepts. */
    readonly locale: string,
    private readonly catalogue: Catalogue,
  ) {}

  say(message: Message): string {
    if (typeof message === 'string') return message;
    const { key, values = {} } = message;
    return this.inflect(this.catalogue[key], values).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      return value === undefined ? placeholder : this.write(value);
    });
  }

  private inflect(template: Template, { count }: MessageValues): string {
    if (typeof template === 'string') return template;
    return template[new Intl.PluralRules(this.locale).select(Number(count))] ?? template.other;
  }

  private write(value: MessageValues[string]): string {
    if (typeof value === 'string') return value;
    if (value instanceof Date) return value.toLocaleDateString(this.locale, DAY_STYLE);
    if (typeof value !== 'number')
      return new Intl.ListFormat(this.locale, { type: 'disjunction' }).format(value);
    // Loading the locale's number data takes a while, and row numbers are written on the first screen.
    if (Number.isInteger(value) && Math.abs(value) < 10_000) return String(value);
    return value.toLocaleString(this.locale, { maximumFractionDigits: 20, numberingSystem: 'latn' });
  }
}

/** Any language gets its own number and date formats; one without a catalogue gets English words. */
export async function loadTranslator(lang: string, overrides: MessageOverrides = {}): Promise<Translator> {
  const locale = usableLocale(lang);
  const [language = 'en'] = locale.split('-');
  const own = await LOCALES.get(language)?.().catch(() => undefined);
  return new Translator(locale, { ...english, ...own, ...overrides[language], ...overrides[locale] });
}

/** Pages say `de_DE`, or things that are no language at all. */
function usableLocale(lang: string): string {
  try {
    return Intl.getCanonicalLocales(lang.trim().replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

export const ENGLISH = new Translator('en', english);
