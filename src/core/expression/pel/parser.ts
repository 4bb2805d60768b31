import { Failure } from '../failure.js';
import { Scanner, type Lexicon, type Token } from '../java/scanner.js';
import {
  binary,
  call,
  levels,
  literal,
  member,
  numberLiteral,
  readOperations,
  refusal,
  unary,
} from '../java/terms.js';
import type { Entry, Term } from '../tree.js';

export const ROOT = '#root';
export const THIS = '#this';
export const SETTLE = '#settle';

const LEXICON: Lexicon = [
  ['number', /0x[\da-f]+l?|\d+(?:l|(?:\.\d+)?(?:e[+-]?\d+)?[df]?)/iy],
  ['text', /'[^']*(?:''[^']*)*'|"[^"]*(?:""[^"]*)*"/y],
  ['symbol', /[$#]\{|[?!^$]\[|[=!<>]=|&&|\|\||\?[.:]|\+\+|--|[-+*/%^<>=!?:.,;()[\]{}#@]/y],
  ['word', /[\p{L}_$][\p{L}\p{N}_$]*/uy],
];

const LEVELS = levels(
  '|| or',
  '&& and',
  '== eq, != ne, < lt, <= le, > gt, >= ge, matches, between',
  '+, -',
  '*, / div, % mod',
  '^',
);

const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const COLLECTORS = new Set(['?[', '![', '^[', '$[']);
const WHOLE_MAP_METHODS = /^(?:size|isEmpty|keySet|values|entrySet|containsValue|toString|equals)$/;

/** Translates PEL, which is the Spring Expression Language with utils, to the common tree. */
export class Parser {
  readonly scanner: Scanner;
  /** What a bare name is a key of. Inside an index that is the root, even in a selection. */
  #subject = THIS;

  /** `names` gains the utils that the code calls, such as `@text.trim`. */
  constructor(
    source: string,
    offset: number,
    private readonly names: Set<string>,
  ) {
    this.scanner = new Scanner(source, LEXICON, offset);
  }

  /** Expressions with semicolons between them, up to the `closing` symbol or else the end. */
  sequence(closing = ''): Term {
    const { scanner } = this;
    const terms = [this.#expression()];
    while (scanner.skip(';') && !scanner.sees(closing)) terms.push(this.#expression());
    if (!scanner.skip(closing)) throw scanner.unexpected(closing ? `"${closing}"` : 'an operator');
    const [first] = terms;
    return first && terms.length === 1 ? first : unary('last', { kind: 'list', items: terms, at: 0 });
  }

  #expression(): Term {
    const { scanner } = this;
    return scanner.nested(() => {
      const left = readOperations(scanner, LEVELS, () => this.#prefixed(), spelling, operation);
      const { at } = scanner.next;
      if (spelling(scanner.next) === 'instanceof') throw refusal('"instanceof"', at);
      if (scanner.skip('=')) return { kind: 'assign', target: toPlace(left), value: this.#expression(), at };
      if (scanner.skip('?:')) return binary('?:', left, this.#expression(), at);
      if (!scanner.skip('?')) return left;
      const consequent = this.#expression();
      scanner.expect(':');
      return { kind: 'conditional', test: left, consequent, alternate: this.#expression(), at };
    });
  }

  #prefixed(): Term {
    const { scanner } = this;
    const { at } = scanner.next;
    const operator = spelling(scanner.next).replace(/^not$/, '!');
    if (['!', '-', '+', '++', '--'].includes(operator)) {
      scanner.take();
      const operand = scanner.nested(() => this.#prefixed());
      return operator.length === 1 ? unary(operator, operand, at) : step(operator, operand, false, at);
    }
    const term = this.#path();
    return scanner.sees('++') || scanner.sees('--') ? step(scanner.take().text, term, true, at) : term;
  }

  #path(): Term {
    const { scanner } = this;
    let term = this.#start();
    for (;;) {
      const { at } = scanner.next;
      if (scanner.skip('[')) term = member(term, this.#index(), at);
      else if (scanner.skip('.')) term = this.#link(term, false);
      else if (scanner.skip('?.')) term = { kind: 'chain', term: this.#link(term, true), at };
      else break;
    }
    return scanner.sees('=') ? term : settled(term);
  }

  #link(object: Term, optional: boolean): Term {
    const { scanner } = this;
    const { text, at } = scanner.next;
    if (!COLLECTORS.has(text)) return this.#named(object, scanner.word(), optional);
    scanner.take();
    const body = this.#bracketed(THIS);
    return {
      kind: 'collect',
      operator: (optional ? '?.' : '.') + text,
      source: settled(object),
      name: THIS,
      body,
      at,
    };
  }

  #named(object: Term, { text, at }: Token, optional = false): Term {
    const place = member(
      WHOLE_MAP_METHODS.test(text) && this.scanner.sees('(') ? settled(object) : object,
      literal(text, at),
      at,
      optional,
    );
    return this.scanner.skip('(') ? call(place, this.#arguments(), at) : place;
  }

  #arguments(): Term[] {
    return this.scanner.list(')', () => this.#expression());
  }

  #index(): Term {
    const isWord = this.scanner.next.kind === 'word';
    const index = this.#bracketed(ROOT);
    const isBareName = isWord && index.kind === 'member' && index.object.kind === 'name';
    return isBareName ? binary('bare', index.object, index.key, index.at) : index;
  }

  #bracketed(subject: string): Term {
    const outer = this.#subject;
    this.#subject = subject;
    const term = this.#expression();
    this.#subject = outer;
    this.scanner.expect(']');
    return term;
  }

  #start(): Term {
    const { scanner } = this;
    const { kind, text, at } = scanner.next;
    if (kind === 'number') return numberLiteral(scanner.take());
    if (kind === 'word') return this.#word(scanner.take());
    if (kind === 'text') {
      const quote = scanner.take().text.charAt(0);
      return literal(text.slice(1, -1).replaceAll(quote + quote, quote), at);
    }
    if (COLLECTORS.has(text)) return this.#link({ kind: 'name', name: this.#subject, at }, false);
    if (scanner.skip('[')) return member({ kind: 'name', name: this.#subject, at }, this.#index(), at);
    if (scanner.skip('(')) return this.sequence(')');
    if (scanner.skip('${') || scanner.skip('#{')) return this.sequence('}');
    if (scanner.skip('{')) return this.#inline(at);
    if (scanner.skip('#')) return this.#variable(at);
    if (scanner.skip('@')) return this.#util(at);
    throw scanner.unexpected('a value');
  }

  #word(word: Token): Term {
    const { text, at } = word;
    const constant = CONSTANTS.get(text.toLowerCase());
    if (constant !== undefined) return literal(constant, at);
    if (text === 'T' && this.scanner.sees('(')) throw refusal('a Java type, T(…),', at);
    if (text === 'new' && this.scanner.next.kind === 'word') throw refusal('"new"', at);
    return this.#named({ kind: 'name', name: this.#subject, at }, word);
  }

  #variable(at: number): Term {
    const name = `#${this.scanner.word().text}`;
    if (this.scanner.sees('(')) throw refusal(`the function ${name}()`, at);
    return name === ROOT || name === THIS
      ? { kind: 'name', name, at }
      : { kind: 'name', name: `#${name}`, lenient: true, at };
  }

  #util(at: number): Term {
    const { scanner } = this;
    const util = scanner.word().text;
    scanner.expect('.');
    const name = `@${util}.${scanner.word().text}`;
    this.names.add(name);
    return call({ kind: 'name', name, at }, scanner.skip('(') ? this.#arguments() : [], at);
  }

  #inline(at: number): Term {
    const { scanner } = this;
    if (scanner.skip(':')) {
      scanner.expect('}');
      return { kind: 'record', entries: [], at };
    }
    const items: Term[] = [];
    const entries: Entry<Term>[] = [];
    scanner.list('}', () => {
      const isWord = scanner.next.kind === 'word';
      const term = this.#expression();
      if (items.length > 0 || (entries.length === 0 && !scanner.sees(':'))) return items.push(term);
      scanner.expect(':');
      const key = (isWord ? bareName(term) : undefined) ?? term;
      return entries.push({ kind: 'entry', key, value: this.#expression(), at: term.at });
    });
    return entries.length > 0 ? { kind: 'record', entries, at } : { kind: 'list', items, at };
  }
}

function spelling({ kind, text }: Token): string {
  return kind === 'word' ? text.toLowerCase() : text;
}

/** `vars`, where it is used as a whole, has its lazy entries computed first. */
function settled(term: Term): Term {
  const isVars =
    term.kind === 'member' &&
    term.object.kind === 'name' &&
    term.key.kind === 'literal' &&
    term.key.value === 'vars';
  return isVars ? call({ kind: 'name', name: SETTLE, at: term.at }, [term], term.at) : term;
}

function bareName(term: Term): Term | undefined {
  if (term.kind === 'call' && term.callee.kind === 'name' && term.callee.name === SETTLE)
    return literal('vars', term.at);
  return term.kind === 'member' && term.object.kind === 'name' ? term.key : undefined;
}

export function toPlace(term: Term): Extract<Term, { kind: 'name' | 'member' }> {
  if (term.kind === 'member' || (term.kind === 'name' && term.lenient)) return term;
  throw new Failure('nothing can be assigned to this', term.at);
}

function step(operator: string, operand: Term, previous: boolean, at: number): Term {
  return { kind: 'update', target: toPlace(operand), operator, value: literal(1, at), previous, at };
}

/** Beside a text that the author has written out, `+` joins and `*` repeats, even if the texts look like numbers. */
function operation(operator: string, left: Term, right: Term, at: number): Term {
  const isText = (term: Term): boolean =>
    term.kind === 'literal'
      ? typeof term.value === 'string'
      : term.kind === 'binary' && term.operator === 'addOrJoin';
  if (operator === '+' && (isText(left) || isText(right))) return binary('addOrJoin', left, right, at);
  return binary(operator === '*' && isText(left) ? 'multiplyOrRepeat' : operator, left, right, at);
}
