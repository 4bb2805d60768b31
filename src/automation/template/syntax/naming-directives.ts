import type { ArithmeticOperator } from '../arithmetic.js';
import { isSetting } from '../settings.js';
import type { ContentParser, Directive } from './content.js';
import { parseExpression, parseList } from './expressions.js';
import { enclosing, misplaced } from './flow-directives.js';
import { NAME, snakeCase, type Scanner } from './scanner.js';
import { parseString, STRING_START } from './strings.js';
import type { Assignment, Expression, Instruction, Level, Parameter } from './tree.js';

const OPERATOR = /\+\+|--|[-+*/%]?=/y;
const IN = /in(?![\p{L}\p{N}_])/uy;
const NAMED_ARGUMENT = new RegExp(`${NAME.source}\\s*=(?!=)`, 'uy');
const INCLUDE_OPTIONS = ['parse', 'ignore_missing', 'encoding'];

/** Directives that give something a name, or use something by its name. */
export const NAMING_DIRECTIVES: Record<string, Directive> = {
  assign: parseAssignments,
  global: parseAssignments,
  local: parseAssignments,
  macro: parseDefinition,
  function: parseDefinition,
  '@': parseCall,

  nested(parser) {
    if (!enclosing(parser, ['macro'])) misplaced(parser, 'a macro');
    const args = parseList(parser.scanner, 'tag');
    parser.endTag();
    return { type: 'nested', args };
  },

  setting(parser) {
    const { scanner } = parser;
    const start = scanner.next;
    const name = snakeCase(scanner.name());
    if (!isSetting(name)) scanner.fail(`the setting ${name} is not supported`, start);
    scanner.expect('=');
    const value = parser.expression();
    parser.endTag();
    return { type: 'setting', name, value };
  },

  include(parser) {
    const { scanner } = parser;
    const path = parser.expression();
    scanner.take(';');
    const options = parseNamed(scanner).map(({ name, value }) => ({ name: snakeCase(name), value }));
    const unknown = options.find(({ name }) => !INCLUDE_OPTIONS.includes(name));
    if (unknown) scanner.fail(`<#include> has no option ${unknown.name}`, unknown.value.offset);
    parser.endTag();
    return { type: 'include', path, from: scanner.template, options };
  },

  import(parser) {
    const path = parser.expression();
    parser.scanner.expect('as');
    const name = parser.scanner.name();
    parser.endTag();
    return { type: 'import', path, from: parser.scanner.template, name };
  },
};

export function parseNamed(scanner: Scanner): Assignment[] {
  const named: Assignment[] = [];
  while (scanner.peek(NAMED_ARGUMENT)) {
    const name = scanner.name();
    scanner.expect('=');
    named.push({ name, value: parseExpression(scanner, 'arguments') });
    scanner.take(',');
  }
  return named;
}

function parseName(scanner: Scanner): string {
  if (!scanner.peek(STRING_START)) return scanner.name();
  const name = parseString(scanner, parseExpression);
  return name.type === 'literal' ? String(name.value) : scanner.fail('a name cannot hold ${…}', name.offset);
}

function parseAssignments(parser: ContentParser, directive: string): Instruction {
  const { scanner } = parser;
  const level = directive as Level;
  if (level === 'local' && !enclosing(parser, ['macro', 'function']))
    misplaced(parser, 'a macro or function');
  const parseNamespace = (): Expression | undefined =>
    level === 'assign' && scanner.take(IN) ? parser.expression() : undefined;

  const assignments: Assignment[] = [];
  do {
    const start = scanner.next;
    const name = parseName(scanner);
    const left: Expression = { type: 'name', name, ...scanner.span(start) };
    if (assignments.length === 0 && !scanner.peek(OPERATOR)) {
      return {
        type: 'capture',
        level,
        name,
        namespace: parseNamespace(),
        body: parser.body(),
        format: scanner.escaping.format,
      };
    }
    const sign = scanner.expect(OPERATOR, '"="');
    const right: Expression = sign.endsWith('=')
      ? parser.expression()
      : { ...scanner.span(start), type: 'literal', value: sign === '++' ? -1 : 1 };
    // `x++` subtracts -1, so that it fails on a string.
    const operator = (sign.endsWith('=') ? sign[0] : '-') as ArithmeticOperator;
    assignments.push({
      name,
      value: sign === '=' ? right : { type: 'arithmetic', operator, left, right, ...scanner.span(start) },
    });
  } while (scanner.take(',') ?? (!scanner.peek(IN) && (scanner.peek(NAME) ?? scanner.peek(STRING_START))));
  const namespace = parseNamespace();
  parser.endTag();
  return { type: 'assign', level, assignments, namespace };
}

function parseDefinition(parser: ContentParser, directive: string): Instruction {
  const { scanner } = parser;
  if (enclosing(parser, ['macro', 'function']))
    misplaced(parser, 'the template itself, not a macro or function');
  const name = parseName(scanner);
  const hasParentheses = scanner.take('(');
  const parameters: Parameter[] = [];
  let rest: string | undefined;
  while (rest === undefined && scanner.peek(NAME)) {
    const start = scanner.next;
    const parameter = scanner.name();
    if (scanner.take('...')) rest = parameter;
    else if (scanner.take('=')) parameters.push({ name: parameter, fallback: parser.expression() });
    else if (parameters.at(-1)?.fallback)
      scanner.fail(`${parameter} needs a default, like the parameter before it`, start);
    else parameters.push({ name: parameter });
    scanner.take(',');
  }
  if (hasParentheses) scanner.expect(')');
  return { type: directive as 'macro' | 'function', name, parameters, rest, body: parser.body() };
}

function parseCall(parser: ContentParser): Instruction {
  const { scanner } = parser;
  const start = scanner.offset;
  // White space ends the name, or `<@m [1]/>` would be read as `m[1]`.
  const isBare = scanner.peek(/[\p{L}\p{N}_$@.]+\s/uy);
  const target = isBare ? parsePath(scanner) : parser.expression();
  const written = scanner.text.slice(start, scanner.offset);
  const named = parseNamed(scanner);
  const args = named.length > 0 ? [] : parseList(scanner, 'tag');
  const names: string[] = [];
  if (scanner.take(';')) {
    do names.push(scanner.name());
    while (scanner.take(','));
  }
  if (scanner.take('/>')) return { type: 'call', target, args, named, names, body: [] };
  scanner.expect('>');
  const body = parser.content();
  parser.close(written);
  return written === 'compress'
    ? {
        type: 'compress',
        body,
        isSingleLine: named.some(
          ({ name, value }) => name === 'single_line' && value.type === 'literal' && value.value === true,
        ),
      }
    : { type: 'call', target, args, named, names, body };
}

function parsePath(scanner: Scanner): Expression {
  const start = scanner.offset;
  let target: Expression = { type: 'name', name: scanner.name(), ...scanner.span(start) };
  while (scanner.match(/\./y)) {
    const key: Expression = { type: 'literal', value: scanner.name(), ...scanner.span(start) };
    target = { type: 'member', target, key, ...scanner.span(start) };
  }
  return target;
}
