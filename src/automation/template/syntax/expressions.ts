import { readNumber, type ArithmeticOperator } from '../arithmetic.js';
import { checkBuiltin, signatureOf } from '../builtins/index.js';
import { SPECIAL_VARIABLES } from '../special-variables.js';
import { NAME, snakeCase, type Scanner } from './scanner.js';
import { parseString, STRING_START } from './strings.js';
import type { Comparison, Expression } from './tree.js';

/** In a `tag`, `>` ends the expression. Among named `arguments`, so does `!` before white space. */
type Place = 'free' | 'tag' | 'arguments';

const OR = /\|\|?/y;
const AND = /&amp;&amp;|&&|&(?![lg]t;)|\\and/y;
const EQUALITY = /==?|!=/y;
const TAG_RELATION = /<=?|&[lg]t;=?|\\?[lg]te?(?![\p{L}\p{N}_])/uy;
const RELATION = new RegExp(`>=?|${TAG_RELATION.source}`, 'uy');
const RANGE = /\.\.(?!\.)[<!*]?/y;
const SUM = /\+(?![+=])|-(?![-=>])/y;
const PRODUCT = /[*%](?!=)|\/(?![>=\]])/y;
const NUMBER = /\d+(?:\.\d+)?/y;
const DOT = /\.(?!\.)/y;
const KEYWORD = /(?:as|in|using|[lg]te?)(?![\p{L}\p{N}_$@])/uy;
const OPERAND_START = /[\d"'([{+-]|!(?!=)|\.(?=\p{L})/uy;
const LAMBDA_START = /(?:[\p{L}\p{N}_$@]+|\(\s*[\p{L}\p{N}_$@]+\s*\))\s*(?:->|-&gt;)/uy;

export function startsExpression(scanner: Scanner): boolean {
  return Boolean(scanner.peek(OPERAND_START) ?? (scanner.peek(NAME) && !scanner.peek(KEYWORD)));
}

export function parseExpression(scanner: Scanner, place: Place = 'free'): Expression {
  return scanner.nested(() => new ExpressionParser(scanner, place).either());
}

/** Commas between the items are optional. */
export function parseList(scanner: Scanner, place: Place = 'free'): Expression[] {
  const items: Expression[] = [];
  while (startsExpression(scanner) || (items.length > 0 && scanner.take(','))) {
    items.push(parseExpression(scanner, place));
  }
  return items;
}

class ExpressionParser {
  constructor(
    private readonly scanner: Scanner,
    private readonly place: Place,
  ) {}

  either(): Expression {
    const both = (): Expression =>
      this.#chain(
        AND,
        () => this.#equality(),
        () => ({ type: 'logic', operator: '&&' }),
      );
    return this.#chain(OR, both, () => ({ type: 'logic', operator: '||' }));
  }

  #chain(
    signs: RegExp,
    operand: () => Expression,
    describe: (
      sign: string,
    ) => { type: 'logic'; operator: '&&' | '||' } | { type: 'arithmetic'; operator: ArithmeticOperator },
  ): Expression {
    let left = operand();
    for (let sign; (sign = this.scanner.take(signs));) {
      left = { ...describe(sign), left, right: operand(), ...this.scanner.span(left.offset) };
    }
    return left;
  }

  #equality(): Expression {
    const relation = this.place === 'free' ? RELATION : TAG_RELATION;
    return this.#comparison(EQUALITY, () => this.#comparison(relation, () => this.#range()));
  }

  #comparison(signs: RegExp, operand: () => Expression): Expression {
    const left = operand();
    const sign = this.scanner.take(signs);
    if (!sign) return left;
    const plain = sign
      .replace(/[\\&;]/g, '')
      .replace('lt', '<')
      .replace('gt', '>')
      .replace('e', '=');
    const operator = (plain === '=' ? '==' : plain) as Comparison;
    return { type: 'compare', operator, left, right: operand(), ...this.scanner.span(left.offset) };
  }

  #range(): Expression {
    const { scanner } = this;
    const arithmetic = (sign: string) =>
      ({ type: 'arithmetic', operator: sign as ArithmeticOperator }) as const;
    const sum = (): Expression =>
      this.#chain(SUM, () => this.#chain(PRODUCT, () => this.#unary(), arithmetic), arithmetic);
    const left = sum();
    const operator = scanner.take(RANGE);
    if (!operator) return left;
    const right = operator !== '..' || startsExpression(scanner) ? sum() : undefined;
    return { type: 'range', operator, left, right, ...scanner.span(left.offset) };
  }

  #unary(): Expression {
    const { scanner } = this;
    const start = scanner.next;
    const sign = scanner.take(/[!+-]/y);
    if (!sign) return this.#postfix();
    const operand = sign === '!' ? scanner.nested(() => this.#unary()) : this.#postfix();
    const span = scanner.span(start);
    if (sign === '!') return { ...span, type: 'not', operand };
    const left: Expression = { ...span, type: 'literal', value: sign === '-' ? -1 : 1 };
    return { ...span, type: 'arithmetic', operator: '*', left, right: operand };
  }

  #postfix(): Expression {
    const { scanner } = this;
    for (let target = this.#primary(); ;) {
      const start = target.offset;
      const key = this.#key();
      if (key) target = { type: 'member', target, key, ...scanner.span(start) };
      else if (scanner.take('('))
        target = { type: 'invoke', target, args: this.#listUpTo(')'), ...scanner.span(start) };
      else if (scanner.take('??')) target = { type: 'exists', operand: target, ...scanner.span(start) };
      else if (scanner.take('?')) target = this.#builtin(target);
      else if (scanner.take(/!(?!=)/y)) {
        const isBare =
          !startsExpression(scanner) || (this.place === 'arguments' && scanner.next > scanner.offset);
        const fallback = isBare ? undefined : parseExpression(scanner, this.place);
        target = { type: 'default', operand: target, fallback, ...scanner.span(start) };
      } else return target;
    }
  }

  #key(): Expression | undefined {
    const { scanner } = this;
    const start = scanner.next;
    if (scanner.take(DOT)) return { type: 'literal', value: scanner.name(), ...scanner.span(start) };
    return scanner.take('[') ? this.#expressionUpTo(']') : undefined;
  }

  #builtin(target: Expression): Expression {
    const { scanner } = this;
    const start = scanner.next;
    const name = snakeCase(scanner.name());
    const { most, takesKey } = signatureOf(name) ?? {};
    const key = takesKey ? this.#key() : undefined;
    const args = key ? [key] : most && scanner.take('(') ? this.#builtinArguments() : [];
    const { format } = scanner.escaping;
    const fault = checkBuiltin(name, args, scanner.escaping);
    if (fault) scanner.fail(fault, start);
    return { type: 'builtin', target, name, args, format, ...scanner.span(target.offset) };
  }

  #builtinArguments(): Expression[] {
    const { scanner } = this;
    const start = scanner.next;
    const head = scanner.take(LAMBDA_START);
    if (!head) return this.#listUpTo(')');
    const parameter = head.replace(/[\s()]|-.*/g, '');
    return [{ type: 'lambda', parameter, body: this.#expressionUpTo(')'), ...scanner.span(start) }];
  }

  #primary(): Expression {
    const { scanner } = this;
    const start = scanner.next;
    if (scanner.peek(STRING_START)) return parseString(scanner, parseExpression);
    const digits = scanner.take(NUMBER);
    if (digits) return { type: 'literal', value: readNumber(digits), ...scanner.span(start) };
    if (scanner.take('('))
      return { type: 'group', operand: this.#expressionUpTo(')'), ...scanner.span(start) };
    if (scanner.take('[')) return { type: 'sequence', items: this.#listUpTo(']'), ...scanner.span(start) };
    if (scanner.take('{')) return { type: 'hash', entries: this.#entries(), ...scanner.span(start) };
    if (scanner.take(DOT)) {
      const name = snakeCase(scanner.name());
      if (!SPECIAL_VARIABLES.has(name)) scanner.fail(`the special variable .${name} is not supported`, start);
      return {
        type: 'special',
        name,
        template: scanner.template,
        escaping: scanner.escaping,
        ...scanner.span(start),
      };
    }
    if (scanner.peek('${')) scanner.fail('${…} cannot stand inside an expression; write the bare name');
    if (!scanner.peek(NAME) || scanner.peek(KEYWORD)) scanner.unexpected('a value');
    const name = scanner.name();
    const span = scanner.span(start);
    if (name === 'true' || name === 'false') return { ...span, type: 'literal', value: name === 'true' };
    return { ...span, type: 'name', name };
  }

  #entries(): [Expression, Expression][] {
    const { scanner } = this;
    const entries: [Expression, Expression][] = [];
    if (scanner.take('}')) return entries;
    do {
      const key = parseExpression(scanner);
      scanner.expect(/[:,]/y, '":"');
      entries.push([key, parseExpression(scanner)]);
    } while (scanner.take(','));
    scanner.expect('}');
    return entries;
  }

  #expressionUpTo(closer: string): Expression {
    const expression = parseExpression(this.scanner);
    this.scanner.expect(closer);
    return expression;
  }

  #listUpTo(closer: string): Expression[] {
    const items = parseList(this.scanner);
    this.scanner.expect(closer);
    return items;
  }
}
