import { parse, parseExpressionAt, tokenizer, tokTypes, type Options } from 'acorn';
import { Failure } from '../../failure.js';
import type { Statement, Term } from '../../tree.js';
import { block } from './statements.js';
import { term } from './terms.js';
import { Translation } from './translation.js';

const OPTIONS: Options = {
  ecmaVersion: 2023,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  // Without these nodes, an expression's end would lie before its last parenthesis.
  preserveParens: true,
};

export function parseExpression(text: string): { root: Term; names: Set<string> } {
  const node = withAcorn(() => parseExpressionAt(text, 0, OPTIONS));
  const tail = withAcorn(() => [...tokenizer(text.slice(node.end).padStart(text.length), OPTIONS)]);
  const extra = tail.find((token) => token.type !== tokTypes.semi);
  if (extra) throw new Failure('one expression is expected, but more follows', extra.start);
  const translation = new Translation('expression', block);
  return { root: term(node, translation), names: translation.freeNames };
}

export function parseScript(text: string): { root: Statement; names: Set<string>; locals: string[] } {
  const program = withAcorn(() => parse(text, OPTIONS));
  const translation = new Translation('script', block);
  const script = translation.scoped('function', () => ({ root: block(program, translation) }));
  return { ...script, names: translation.freeNames };
}

function withAcorn<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error)) throw error;
    throw new Failure(error.message.replace(/ \(\d+:\d+\)$/, ''), Number(error.pos));
  }
}
