import { knownNumber } from './known-spellings.js';
import { english } from './locales/en.js';
import { LOCALES } from './locales/index.js';
import type { Message, MessageValues, Pack, Template, Texts } from './messages.js';

/** A host's own wording, by language tag. */
export type MessageOverrides = Readonly<Record<string, Texts>>;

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
    /** What it lacks is said in English. */
    private readonly catalogue: Texts = {},
    private readonly packedEnglish: Texts = {},
  ) {}

  say(message: Message): string {
    if (typeof message === 'string') return message;
    const { key, values = {} } = message;
    const own = this.catalogue[key];
    // English words keep English grammar: by the rules of Japanese, they would read "1 entries".
    const grammar = own === undefined ? 'en' : this.locale;
    return inflect(own ?? this.packedEnglish[key] ?? (english as Texts)[key] ?? key, values, grammar).replace(
      /\{(\w+)\}/g,
      (placeholder, name: string) => {
        const value = Object.hasOwn(values, name) ? values[name] : undefined;
        return value === undefined ? placeholder : this.write(value, grammar);
      },
    );
  }

  private write(value: MessageValues[string], grammar: string): string {
    if (typeof value === 'string') return value;
    if (value instanceof Date) return value.toLocaleDateString(this.locale, DAY_STYLE);
    if (typeof value !== 'number') return new Intl.ListFormat(grammar, { type: 'disjunction' }).format(value);
    // Loading the locale's number data takes a while, and row numbers are written on the first screen.
    if (Number.isInteger(value) && Math.abs(value) < 10_000) return String(value);
    return (
      knownNumber(value, this.locale) ??
      value.toLocaleString(this.locale, { maximumFractionDigits: 20, numberingSystem: 'latn' })
    );
  }
}

function inflect(template: Template, { count }: MessageValues, locale: string): string {
  if (typeof template === 'string') return template;
  return template[new Intl.PluralRules(locale).select(Number(count))] ?? template.other;
}

/** Any language gets its own number and date formats; one without a catalogue gets English words. */
export async function loadTranslator(
  lang: string,
  overrides: MessageOverrides = {},
  pack: Pack = {},
): Promise<Translator> {
  const locale = canonical(lang) ?? 'en';
  const [language = 'en'] = locale.split('-');
  // English stands in for a language that does not arrive. Nothing can stand in for English.
  const [own, packed, packedEnglish] = await Promise.all([
    LOCALES.get(language)?.().catch(() => undefined),
    pack[language]?.().catch(() => undefined),
    pack.en?.(),
  ]);
  const entries = [own, packed?.texts, ...overridesFor(locale, overrides)].flatMap((texts) =>
    Object.entries(texts ?? {}),
  );
  // A host that looks its texts up elsewhere passes `undefined` or `null` for those it does not find.
  return new Translator(
    locale,
    Object.fromEntries(entries.filter(([, text]: [string, unknown]) => text != null)),
    packedEnglish?.texts,
  );
}

/** From the widest to the narrowest: `zh-Hant-TW` takes `zh`, then `zh-Hant` and `zh-TW`, then its own. */
function overridesFor(locale: string, overrides: MessageOverrides): Texts[] {
  const wanted = locale.split('-');
  return Object.entries(overrides)
    .map(([tag, texts]) => ({ subtags: canonical(tag)?.split('-') ?? [], texts }))
    .filter(({ subtags }) => subtags[0] === wanted[0] && subtags.every((subtag) => wanted.includes(subtag)))
    .sort((a, b) => a.subtags.length - b.subtags.length)
    .map(({ texts }) => texts);
}

/** Pages say `de_DE`, or things that are no language at all. */
function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

export const ENGLISH = new Translator('en');
