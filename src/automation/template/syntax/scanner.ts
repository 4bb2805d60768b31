import type { Source } from '../../../core/expression/failure.js';
import { refuse } from '../budget.js';
import { fail } from '../problem.js';
import type { Escaping, Span } from './tree.js';

const MAX_NESTING = 200;
const SPACE = /\s*(?:[<[][#!]--[^]*?--[>\]]\s*)*/y;

export const NAME = /(?:[\p{L}_$@]|\\[-.:#])(?:[\p{L}\p{N}\p{M}_$@]|\\[-.:#])*/uy;

/** FreeMarker accepts `upperCase` as well as `upper_case`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z]+/g, (letters) => `_${letters.toLowerCase()}`);
}

/** A place in a template's text. All patterns that it is given are sticky. */
export class Scanner {
  offset = 0;
  #depth = 0;

  constructor(
    readonly source: Source,
    readonly template: string,
    public escaping: Escaping,
    /** Differs from the source's text only inside a string literal. */
    readonly text = source.text,
    /** Where that literal is, which stands for every position in it. */
    readonly literal?: Span,
  ) {}

  /** The offset of the next token. */
  get next(): number {
    SPACE.lastIndex = this.offset;
    SPACE.test(this.text);
    return SPACE.lastIndex;
  }

  span(offset: number): Span {
    return this.literal ?? { source: this.source, offset, end: this.offset };
  }

  /** Reads what stands right here, without skipping white space. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  peek(token: string | RegExp): string | undefined {
    if (typeof token === 'string') return this.text.startsWith(token, this.next) ? token : undefined;
    token.lastIndex = this.next;
    return token.exec(this.text)?.[0];
  }

  take(token: string | RegExp): string | undefined {
    const found = this.peek(token);
    if (found !== undefined) this.offset = this.next + found.length;
    return found;
  }

  expect(token: string | RegExp, wanted = `"${String(token)}"`): string {
    return this.take(token) ?? this.unexpected(wanted);
  }

  name(): string {
    return this.expect(NAME, 'a name').replaceAll('\\', '');
  }

  unexpected(wanted: string): never {
    const found = this.peek(NAME) ?? this.peek(/./suy);
    return this.fail(`expected ${wanted}, but ${found ? `found "${found}"` : 'the text ends'}`);
  }

  fail(message: string, offset = this.next): never {
    return fail(message, this.span(offset));
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.#depth > MAX_NESTING) refuse('the template is nested more than', MAX_NESTING, 'deep');
    const result = parse();
    this.#depth--;
    return result;
  }
}
