import { Scanner, type Lexicon } from '../java/scanner.js';
import {
  call,
  joined,
  levels,
  literal,
  member,
  numberLiteral,
  readOperations,
  refusal,
  unary,
} from '../java/terms.js';
import type { Term } from '../tree.js';

const LEXICON: Lexicon = [
  ['number', /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy],
  ['text', /'[^'\\]*(?:\\[^][^'\\]*)*'|"[^"\\]*(?:\\[^][^"\\]*)*"/y],
  ['symbol', /[=!<>+]=|&&|\|\||->|[-+*/%<>=!?:.,;()[\]{}]/y],
  ['word', /[\p{L}_$][\p{L}\p{N}_$]*/uy],
];

const LEVELS = levels(
  '|| or',
  '&& and',
  '== eq, != ne',
  '< lt, <= le, > gt, >= ge',
  '+, -',
  '*, / div, % mod',
);

const PREFIXES = new Map(Object.entries({ '!': '!', not: '!', '-': '-', empty: 'empty' }));
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));
const RESERVED = /^(?:and|or|eq|ne|lt|le|gt|ge|div|mod|instanceof)$/;

/** What later versions of Jakarta EL have, and the JUEL of a workflow engine has not. */
const LEFT_OUT = new Map(
  Object.entries({
    '=': 'assignment (compare with ==)',
    '+=': 'joining with += (use concat())',
    ';': 'a sequence with ;',
    '->': 'a lambda',
    '[': 'an inline list',
    '{': 'an inline set or map',
    instanceof: '"instanceof"',
  }),
);

/** Text with `${…}` or `#{…}` in it. `names` gains the variables that it reads. */
export function parseJuel(text: string, names: Set<string>): Term {
  const opening = /\\?[$#]\{/g;
  const parts: Term[] = [];
  let end = 0;
  for (let found; (found = opening.exec(text)); opening.lastIndex = end) {
    if (found.index > end) parts.push(literal(text.slice(end, found.index), end));
    const scanner = new Scanner(text, LEXICON, opening.lastIndex);
    if (found[0].startsWith('\\')) parts.push(literal(found[0].slice(1), found.index));
    else parts.push(new Parser(scanner, names).enclosed('}'));
    end = scanner.offset;
  }
  return joined(end < text.length ? [...parts, literal(text.slice(end), end)] : parts);
}

class Parser {
  constructor(
    private readonly scanner: Scanner,
    private readonly names: Set<string>,
  ) {}

  enclosed(closing: string): Term {
    const term = this.#expression();
    this.scanner.expect(closing);
    return term;
  }

  #expression(): Term {
    const { scanner } = this;
    return scanner.nested(() => {
      const test = readOperations(scanner, LEVELS, () => this.#prefixed());
      const { at } = scanner.next;
      this.#refuseLeftOut();
      if (!scanner.skip('?')) return test;
      const consequent = this.enclosed(':');
      return { kind: 'conditional', test, consequent, alternate: this.#expression(), at };
    });
  }

  #prefixed(): Term {
    const { scanner } = this;
    const operator = PREFIXES.get(scanner.next.text);
    if (!operator) return this.#path();
    const { at } = scanner.take();
    return unary(
      operator,
      scanner.nested(() => this.#prefixed()),
      at,
    );
  }

  #path(): Term {
    const { scanner } = this;
    let term = this.#start();
    while (scanner.sees('.') || scanner.sees('[')) {
      const { text, at } = scanner.take();
      const key = text === '[' ? this.enclosed(']') : literal(scanner.word().text, at + 1);
      term = { kind: 'chain', term: this.#called(member(term, key, key.at, true)), at: key.at };
    }
    return term;
  }

  #called(callee: Term): Term {
    const { scanner } = this;
    return scanner.skip('(')
      ? call(
          callee,
          scanner.list(')', () => this.#expression()),
          callee.at,
        )
      : callee;
  }

  #start(): Term {
    const { scanner } = this;
    const { kind, text, at } = scanner.next;
    this.#refuseLeftOut();
    if (scanner.skip('(')) return this.enclosed(')');
    if (kind === 'symbol' || kind === 'end' || RESERVED.test(text)) throw scanner.unexpected('a value');
    const token = scanner.take();
    if (kind === 'number') return numberLiteral(token);
    if (kind === 'text') return literal(unquote(text, at), at);
    const constant = CONSTANTS.get(text);
    if (constant !== undefined) return literal(constant, at);
    this.names.add(text);
    return this.#called({ kind: 'name', name: text, at });
  }

  #refuseLeftOut(): void {
    const { text, at } = this.scanner.next;
    const feature = LEFT_OUT.get(text);
    if (feature) throw refusal(feature, at);
  }
}

function unquote(quoted: string, at: number): string {
  return quoted.slice(1, -1).replace(/\\([^])/g, (escape, character: string) => {
    if (!`\\'"`.includes(character)) throw refusal(`the escape ${escape}`, at);
    return character;
  });
}
