import { Budget } from './budget.js';
import type { Markup } from './markup.js';
import { FORMATTING, Output, type Finish } from './output.js';
import type { Resources } from './resources.js';
import type { Settings } from './settings.js';
import type { Span } from './syntax/tree.js';
import { keysIn, type Hash } from './values.js';

const LONG_MARKUP = 1000;

/** The state of one pass over a template. */
export class Rendering {
  readonly budget = new Budget();
  readonly globals = new Map<string, unknown>();
  readonly main = new Map<string, unknown>();
  /** The namespaces of imported templates, by path. */
  readonly libraries = new Map<string, Map<string, unknown>>();
  /** Why the innermost `<#attempt>` failed. */
  error?: string;
  #output: Output;
  /** The text of the model that was read last. */
  #read?: { text: string; from: [object, string] };
  readonly #encoded = new Set<string>();
  readonly #literalMarkup = new Set<string>();

  constructor(
    readonly model: Hash,
    readonly settings: Settings,
    readonly resources: Resources,
    private readonly finish?: Finish,
  ) {
    this.#output = new Output(finish);
  }

  get output(): string {
    return this.#output.text;
  }

  write(text: string): void {
    this.#output.write(text);
  }

  /** Writes `escaped`, which stands for the value `text`. */
  writeValue(escaped: string, text: string): void {
    const from = this.#read?.text === text ? this.#read.from : undefined;
    this.#read = undefined;
    const literalMarkup = from ? undefined : this.#literalMarkup;
    this.#output.write(
      escaped,
      this.finish && { text, from, literalMarkup, isEncoded: this.#encoded.has(text) },
    );
  }

  writeMarkup({ text, value }: Markup): void {
    if (!this.finish) this.write(text);
    else if (value !== undefined) this.writeValue(text, value);
    else {
      this.budget.scan(text.length / 8);
      // Rows that a loop adds to a captured text would else be read again in each round.
      const isFinished = text.length > LONG_MARKUP && text.includes('<');
      this.#output.write(text, isFinished ? { text, isHtml: true } : undefined);
    }
  }

  /** Notes that a text is fit for a URL, so that a link does not encode it again. */
  encoded(text: string): string {
    if (this.finish) this.#encoded.add(text);
    return text;
  }

  /** Notes the formatting that a string of the template spells out, as in `?join('<br>')`. */
  noteLiteral(value: unknown, { source, offset, end }: Span): void {
    if (!this.finish || typeof value !== 'string') return;
    this.budget.scan(end - offset);
    // An outside value that a pipeline has put into the template is a string too, but has its signs as escapes.
    if (!/[<&]/.test(source.text.slice(offset, end))) return;
    value.split(FORMATTING).forEach((part, index) => index % 2 && this.#literalMarkup.add(part));
  }

  /** Gives what `run` writes, which stays out of the output. */
  capture<Result>(run: () => Result): [text: string, result: Result] {
    const before = this.#output;
    this.#output = new Output(this.finish);
    try {
      const result = run();
      return [this.#output.text, result];
    } finally {
      this.#output = before;
    }
  }

  /** Reads own members only. `null` counts as missing. */
  member(hash: Hash, key: string): unknown {
    if (hash instanceof Map) return hash.get(key) ?? undefined;
    const value = Object.hasOwn(hash, key) ? (this.resources.member(hash, key) ?? undefined) : undefined;
    if (this.finish && typeof value === 'string') this.#read = { text: value, from: [hash, key] };
    return value;
  }

  entries(hash: Hash): [string, unknown][] {
    const keys = keysIn(hash);
    this.budget.spend(keys.length * 4);
    return keys.map((key) => [key, this.member(hash, key)]);
  }
}
