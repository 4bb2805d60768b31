import { Failure } from '../failure.js';

export interface Token {
  kind: 'number' | 'text' | 'word' | 'symbol' | 'end';
  text: string;
  at: number;
}

/** Sticky patterns for the tokens of a language, in the order in which they are tried. */
export type Lexicon = readonly (readonly [Token['kind'], RegExp])[];

const SPACE = /\s*/y;
const MAX_NESTING = 100;

/** Reads a token only when it is asked for, since the text after a closing brace is no code. */
export class Scanner {
  #next?: Token;
  #depth = 0;

  constructor(
    private readonly source: string,
    private readonly lexicon: Lexicon,
    /** Where the last token that was taken ends. */
    public offset = 0,
  ) {}

  get next(): Token {
    return (this.#next ??= this.#read());
  }

  take(): Token {
    const token = this.next;
    this.offset = token.at + token.text.length;
    this.#next = undefined;
    return token;
  }

  sees(symbol: string): boolean {
    return this.next.text === symbol;
  }

  skip(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.take();
    return true;
  }

  expect(symbol: string): void {
    if (!this.skip(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  word(): Token {
    if (this.next.kind !== 'word') throw this.unexpected('a name');
    return this.take();
  }

  /** Reads items with commas between them, and the `closing` symbol. */
  list<Item>(closing: string, read: () => Item): Item[] {
    const items: Item[] = [];
    if (this.skip(closing)) return items;
    do items.push(read());
    while (this.skip(','));
    this.expect(closing);
    return items;
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_NESTING) {
      throw new Failure(`the expression is nested more than ${MAX_NESTING} deep`, this.offset, 'limit');
    }
    const result = read();
    this.#depth--;
    return result;
  }

  unexpected(wanted: string): Failure {
    const { kind, text, at } = this.next;
    const found = kind === 'end' ? 'the expression ends' : `found "${text.slice(0, 40)}"`;
    return new Failure(`expected ${wanted}, but ${found}`, at);
  }

  #read(): Token {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.source);
    const at = SPACE.lastIndex;
    if (at >= this.source.length) return { kind: 'end', text: '', at };
    for (const [kind, pattern] of this.lexicon) {
      pattern.lastIndex = at;
      const text = pattern.exec(this.source)?.[0];
      if (text) return { kind, text, at };
    }
    const character = this.source.charAt(at);
    throw new Failure(
      `'"`.includes(character) ? 'this quote is never closed' : `"${character}" cannot stand here`,
      at,
    );
  }
}
