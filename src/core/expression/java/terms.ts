import { Failure } from '../failure.js';
import type { Term, TermOf } from '../tree.js';
import type { Scanner, Token } from './scanner.js';

/** The binary operators of a language by their spellings, from the loosest to the tightest. */
export type Levels = readonly ReadonlyMap<string, string>[];

export function literal(value: TermOf<'literal'>['value'], at: number): Term {
  return { kind: 'literal', value, at };
}

export function unary(operator: string, operand: Term, at = operand.at): Term {
  return { kind: 'unary', operator, operand, at };
}

export function binary(operator: string, left: Term, right: Term, at: number): Term {
  return { kind: 'binary', operator, left, right, at };
}

export function member(object: Term, key: Term, at: number, optional = false): TermOf<'member'> {
  return { kind: 'member', object, key, optional, at };
}

export function call(callee: Term, args: Term[], at: number): Term {
  return { kind: 'call', callee, args, optional: false, at };
}

export function numberLiteral({ text, at }: Token): Term {
  const isHex = /^0x/i.test(text);
  const value = Number(text.replace(isHex ? /l$/i : /[ldf]$/i, ''));
  if (!isHex && /[.edf]/i.test(text)) return unary('decimal', literal(value, at));
  if (Number.isSafeInteger(value)) return literal(value, at);
  return unary('long', literal(String(BigInt(text.replace(/l$/i, ''))), at));
}

/** `levels('|| or', '== eq, != ne')`: each operator is named by its first spelling. */
export function levels(...rows: string[]): Levels {
  const spell = (spellings: string[]): [string, string][] =>
    spellings.map((one) => [one, spellings[0] ?? one]);
  return rows.map((row) => new Map(row.split(', ').flatMap((group) => spell(group.split(' ')))));
}

/** Reads operands that are joined from left to right. `spelling` says what a token counts as, and `join` makes each term. */
export function readOperations(
  scanner: Scanner,
  [level, ...tighter]: Levels,
  readOperand: () => Term,
  spelling: (token: Token) => string = ({ text }) => text,
  join: typeof binary = binary,
): Term {
  if (!level) return readOperand();
  const read = (): Term => readOperations(scanner, tighter, readOperand, spelling, join);
  let term = read();
  for (let operator; (operator = level.get(spelling(scanner.next)));) {
    const { at } = scanner.take();
    const isLogical = operator === '&&' || operator === '||';
    term = isLogical
      ? binary(operator, unary('truth', term), unary('truth', read()), at)
      : join(operator, term, read(), at);
  }
  return term;
}

export function refusal(feature: string, at: number): Failure {
  return new Failure(`${feature} is not supported`, at);
}

/** Text with expressions in it. One that fills the whole text keeps its type. */
export function joined(parts: Term[]): Term {
  const [first] = parts;
  if (first && parts.length === 1) return first;
  return unary('join', { kind: 'list', items: parts, at: 0 });
}
