import { parseExpression } from './expressions.js';
import type { Scanner } from './scanner.js';
import type { Definition, Expression, Instruction, Node } from './tree.js';

/** Reads the rest of a directive, after its name. */
export type Directive = (parser: ContentParser, name: string) => Instruction;

export interface OpenDirective {
  name: string;
  offset: number;
  /** What a `<#list>` is up to its `<#else>`: a `loop` if it has `as`. */
  role?: 'loop' | 'listing';
  hasItems?: boolean;
}

const MARK = /[$#]\{|<#--|<\/?#[a-zA-Z_]|<\/?@/g;
const TAG = /<(\/?)(?:#([a-zA-Z_]+)|@)/y;
const DIVIDERS = ['else', 'elseif', 'case', 'default', 'recover'];

/** Reads text, interpolations and the nesting of directives. */
export class ContentParser {
  readonly definitions: Definition[] = [];
  /** The directives that have begun and not ended, outermost first. A macro call is `@`. */
  readonly open: OpenDirective[] = [];

  constructor(
    readonly scanner: Scanner,
    private readonly directives: ReadonlyMap<string, Directive>,
  ) {}

  /** Stops before an end tag, before a tag such as `<#else>`, or at the end. */
  content(): Node[] {
    const { scanner } = this;
    const nodes: Node[] = [];
    for (;;) {
      const start = (MARK.lastIndex = scanner.offset);
      scanner.offset = MARK.exec(scanner.text)?.index ?? scanner.text.length;
      const { offset } = scanner;
      if (offset > start)
        nodes.push({ type: 'text', text: scanner.text.slice(start, offset), ...scanner.span(start) });
      const tag = this.peekTag();
      if (offset === scanner.text.length || tag?.startsWith('/') || DIVIDERS.includes(tag ?? ''))
        return nodes;
      const node = { ...(tag ? this.#directive(tag) : this.#inline()), ...scanner.span(offset) };
      if (node.type === 'macro' || node.type === 'function') this.definitions.push(node);
      nodes.push(node);
    }
  }

  /** The name of the tag that starts here: `if`, `/if`, `@` or `/@`. */
  peekTag(): string | undefined {
    TAG.lastIndex = this.scanner.offset;
    const [found, slash = '', name = '@'] = TAG.exec(this.scanner.text) ?? [];
    return found && slash + name.replace(/(?<=[a-z])[A-Z]/g, (letter) => letter.toLowerCase());
  }

  takeTag(name: string): boolean {
    return this.peekTag() === name && this.scanner.match(TAG) !== undefined;
  }

  expression(): Expression {
    return parseExpression(this.scanner, 'tag');
  }

  /** Reads the `>` of a tag, which may be `/>` if no content follows. */
  endTag(): void {
    this.scanner.expect(/\/?>/y, '">"');
  }

  /** Reads from the `>` of the start tag to the `>` of the end tag. */
  body(): Node[] {
    this.scanner.expect('>');
    const body = this.content();
    this.close();
    return body;
  }

  /** Reads the end tag of the innermost open directive. A macro call's may repeat the macro's name. */
  close(macro?: string): void {
    const { name = '', offset } = this.open.at(-1) ?? {};
    if (!this.takeTag(`/${name}`)) {
      const opening = macro === undefined ? `#${name}` : `@${macro}`;
      if (!this.peekTag()) this.scanner.fail(`<${opening}> has no </${opening}>`, offset);
      this.refuseTag(`; expected </${opening}>`);
    }
    if (macro) this.scanner.take(macro);
    this.scanner.expect('>');
  }

  refuseTag(reason = ''): never {
    return this.scanner.fail(`${this.scanner.peek(TAG) ?? 'this'}> is not allowed here${reason}`);
  }

  #directive(name: string): Instruction {
    const { scanner } = this;
    const directive = this.directives.get(name) ?? scanner.fail(`the directive <#${name}> is not supported`);
    this.open.push({ name, offset: scanner.offset });
    this.takeTag(name);
    const instruction = scanner.nested(() => directive(this, name));
    this.open.pop();
    return instruction;
  }

  #inline(): Instruction {
    const { scanner } = this;
    if (scanner.match(/\$\{/y)) {
      const value = parseExpression(scanner);
      scanner.expect('}');
      return { type: 'interpolation', value, escaping: scanner.escaping };
    }
    if (scanner.text[scanner.offset] === '#') scanner.fail('#{…} is not supported in a template; write ${…}');
    if (!scanner.match(/<#--[^]*?-->/y)) scanner.fail('this comment has no -->');
    return { type: 'comment' };
  }
}
