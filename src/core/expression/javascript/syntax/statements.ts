import type * as Js from 'acorn';
import type { Binding, Pattern, Statement, Term } from '../../tree.js';
import { functionTerm, pattern, term } from './terms.js';
import { literal, refuse, type Translation } from './translation.js';

type AnyStatement = Js.Statement | Js.ModuleDeclaration;
type Bound = { binding: Binding; target: Pattern };

export function block(node: Js.BlockStatement | Js.Program, t: Translation): Statement {
  return t.scoped('block', () => ({ kind: 'block', at: node.start, body: statements(node.body, t) }));
}

/** Function declarations go first, since they may be called above the line they stand on. */
function statements(nodes: AnyStatement[], t: Translation): Statement[] {
  const functions = nodes.filter((node) => node.type === 'FunctionDeclaration');
  const others = nodes.filter((node) => node.type !== 'FunctionDeclaration');
  return [...functions, ...others].map((node) => statement(node, t));
}

function statement(node: AnyStatement, t: Translation): Statement {
  const at = node.start;
  switch (node.type) {
    case 'EmptyStatement':
      return { kind: 'block', at, locals: [], body: [] };
    case 'ExpressionStatement':
      return { kind: 'term', at, term: term(node.expression, t) };
    case 'BlockStatement':
      return block(node, t);
    case 'VariableDeclaration':
      return declaration(node, t);
    case 'FunctionDeclaration': {
      const target = pattern(node.id, 'function', t);
      return { kind: 'bind', at, binding: 'assign', target, value: functionTerm(node, t) };
    }
    case 'IfStatement': {
      const [test, consequent] = [term(node.test, t), statement(node.consequent, t)];
      return { kind: 'if', at, test, consequent, alternate: optional(node.alternate, statement, t) };
    }
    case 'WhileStatement':
    case 'DoWhileStatement': {
      const testFirst = node.type === 'WhileStatement';
      return {
        kind: 'loop',
        at,
        locals: [],
        test: term(node.test, t),
        testFirst,
        body: statement(node.body, t),
      };
    }
    case 'ForStatement':
      return forLoop(node, t);
    case 'ForOfStatement':
      if (node.await) refuse(node, '"for await" loops');
      return eachLoop(node, term(node.right, t), t);
    case 'ForInStatement':
      return eachLoop(node, { kind: 'unary', at, operator: 'keys', operand: term(node.right, t) }, t);
    case 'SwitchStatement':
      return switchStatement(node, t);
    case 'TryStatement': {
      const [body, handler] = [block(node.block, t), optional(node.handler, catchClause, t)];
      return { kind: 'try', at, body, handler, finalizer: optional(node.finalizer, block, t) };
    }
    case 'ThrowStatement':
      return { kind: 'throw', at, value: term(node.argument, t) };
    case 'ReturnStatement':
      return { kind: 'return', at, value: optional(node.argument, term, t) ?? literal(undefined, node) };
    case 'BreakStatement':
      return { kind: 'break', at };
    case 'ContinueStatement':
      return { kind: 'continue', at };
    default:
      return refuse(node);
  }
}

function optional<From, To>(
  node: From | null | undefined,
  translate: (node: From, t: Translation) => To,
  t: Translation,
): To | undefined {
  return node ? translate(node, t) : undefined;
}

/** A `var` exists from the start of its function, so its declaration is only an assignment. */
function declared(node: Js.VariableDeclaration, id: Js.Pattern, t: Translation): Bound {
  if (node.kind === 'var') return { binding: 'assign', target: pattern(id, 'function', t) };
  return { binding: node.kind === 'let' ? 'variable' : 'constant', target: pattern(id, 'block', t) };
}

function declaration(node: Js.VariableDeclaration, t: Translation): Statement {
  const body = node.declarations.flatMap(({ id, init, start: at }): Statement[] => {
    const bound = declared(node, id, t);
    if (!init && node.kind === 'var') return [];
    return [{ kind: 'bind', at, ...bound, value: init ? term(init, t) : literal(undefined, id) }];
  });
  return { kind: 'block', at: node.start, locals: [], body };
}

function forLoop({ init, test, update, body, start: at }: Js.ForStatement, t: Translation): Statement {
  return t.scoped('block', () => ({
    kind: 'loop',
    at,
    start: optional(init, loopStart, t),
    test: optional(test, term, t),
    testFirst: true,
    step: optional(update, term, t),
    body: statement(body, t),
  }));
}

function loopStart(node: Js.VariableDeclaration | Js.Expression, t: Translation): Statement {
  if (node.type === 'VariableDeclaration') return declaration(node, t);
  return { kind: 'term', at: node.start, term: term(node, t) };
}

function eachLoop(node: Js.ForOfStatement | Js.ForInStatement, items: Term, t: Translation): Statement {
  const { left, body, start: at } = node;
  return t.scoped('block', () => ({
    kind: 'each',
    at,
    ...loopTarget(left, t),
    items,
    body: statement(body, t),
  }));
}

function loopTarget(node: Js.VariableDeclaration | Js.Pattern, t: Translation): Bound {
  if (node.type === 'VariableDeclaration') {
    const [{ id }] = node.declarations as [Js.VariableDeclarator];
    return declared(node, id, t);
  }
  t.needsScript(node, 'assignments');
  return { binding: 'assign', target: pattern(node, undefined, t) };
}

function switchStatement(node: Js.SwitchStatement, t: Translation): Statement {
  const subject = term(node.discriminant, t);
  return t.scoped('block', () => {
    const cases = node.cases.map(({ test, consequent }) => ({
      test: optional(test, term, t),
      body: statements(consequent, t),
    }));
    return { kind: 'switch', at: node.start, subject, operator: '===', cases };
  });
}

function catchClause({ param, body }: Js.CatchClause, t: Translation): { target?: Pattern; body: Statement } {
  return t.scoped('block', () => ({
    target: param ? pattern(param, 'block', t) : undefined,
    body: block(body, t),
  }));
}
