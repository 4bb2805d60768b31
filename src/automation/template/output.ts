import { allowText } from './budget.js';

/** A tag that only formats text, or an entity. */
export const FORMATTING =
  /(<\/?(?:a|b|br|div|em|h[1-6]|hr|i|li|ol|p|small|span|strong|su[bp]|table|t[dhr]|u|ul)(?:\s[^<>]*)?\/?>|&#?\w+;)/i;

/** A value that a template prints, before it is escaped. */
export interface PrintedValue {
  text: string;
  /** It is finished markup, which need not be read again. */
  isHtml?: boolean;
  /** It is what `?url` or `?url_path` has made. */
  isEncoded?: boolean;
  /** The member of the model that it is, if it is one. */
  from?: [holder: object, key: string];
  /** The tags and entities in the template's own strings, from which it may have been computed. */
  literalMarkup?: ReadonlySet<string>;
}

/** A string is markup. */
export type Printed = string | PrintedValue;

/** Escapes each value for the place that it has among the markup. */
export type Finish = (output: readonly Printed[]) => string;

/** What a template, or a captured part of it, has written. */
export class Output {
  #text = '';
  readonly #printed: Printed[] = [];

  constructor(private readonly finish?: Finish) {}

  get text(): string {
    if (!this.finish || this.#printed.every((one) => typeof one === 'string')) return this.#text;
    const text = this.finish(this.#printed);
    allowText(text.length);
    return text;
  }

  /** `value` is what `text` was escaped from. */
  write(text: string, value?: PrintedValue): void {
    allowText(this.#text.length + text.length);
    this.#text += text;
    if (this.finish) this.#printed.push(value ?? text);
  }
}
