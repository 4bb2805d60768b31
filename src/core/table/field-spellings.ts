import type { DateCodec, DateCodecOptions } from '../dates/date-codec.js';
import { isPeriod, spellingOf } from '../dates/stored-dates.js';
import type { Field } from '../form/field.js';
import { asText, type Json } from '../json.js';
import { plainDecimal } from '../numbers/plain-decimal.js';

const DATE_FORMATS = new Set<unknown>(['date', 'time', 'date-time']);

/** Writes dates and amounts as their boxes do, so that a search finds what is on screen. */
export class Spellings {
  private readonly codecs = new Map<string, DateCodec | undefined>();
  private readonly missing = new Map<string, DateCodecOptions>();
  private readonly amounts = new Map<string, Intl.NumberFormat>();

  /** Grows as date formats arrive. */
  get revision(): number {
    return this.codecs.size;
  }

  /** The ways to write a value whose plain text is `text`. */
  of(field: Field, value: Json | undefined, text: string, locale: string): string[] {
    const { spec } = field;
    if (text && (DATE_FORMATS.has(spec.limits.format) || isPeriod(spec)))
      return this.date(field, text, locale);
    const amount = spec.variant === 'currency' ? plainDecimal(value) : undefined;
    return amount === undefined ? [text] : [text, this.amount(amount, locale)];
  }

  /** Loads the date formats that `of` has had to do without. */
  async loadMissing(): Promise<void> {
    if (!this.missing.size) return;
    const { createDateCodec } = await import('../dates/date-codec.js');
    for (const [key, options] of this.missing) {
      // The date's own box reports a format that cannot be used.
      this.codecs.set(key, await createDateCodec(options).catch(() => undefined));
      this.missing.delete(key);
    }
  }

  private date(field: Field, stored: string, locale: string): string[] {
    const { kind, mask, options } = spellingOf(field);
    const wanted = { kind, mask, locale, displayFormat: asText(options.dateFormat) };
    const key = JSON.stringify(wanted);
    if (!this.codecs.has(key)) this.missing.set(key, wanted);
    const shown = this.codecs.get(key)?.show(stored) ?? stored;
    // A stored time may be that of another zone, but a stored day is the one on screen.
    return kind === 'date' ? [shown, stored] : [shown];
  }

  private amount(amount: string, locale: string): string {
    try {
      const format = this.amounts.get(locale) ?? new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
      this.amounts.set(locale, format);
      return format.format(amount as `${number}`);
    } catch {
      return amount; // A page's `lang` can hold anything.
    }
  }
}
