import type * as Js from 'acorn';
import type { Entry, Item, Pattern, Place, Spread, Statement, Term } from '../../tree.js';
import { literal, refuse, type Translation } from './translation.js';

type Declares = 'function' | 'block' | undefined;

/** What only JavaScript has (`new`, templates, regular expressions, the comma) becomes an operator. */
export function term(node: Js.Expression | Js.Super | Js.PrivateIdentifier, t: Translation): Term {
  const at = node.start;
  switch (node.type) {
    case 'Literal':
      if (node.regex)
        return binary('regex', literal(node.regex.pattern, node), literal(node.regex.flags, node));
      if (typeof node.value === 'bigint' || node.value instanceof RegExp)
        return refuse(node, 'BigInt literals');
      if (node.raw && /^[\d.]{16,}$/.test(node.raw))
        return { kind: 'unary', at, operator: 'digits', operand: literal(node.raw, node) };
      return literal(node.value, node);
    case 'TemplateLiteral':
      return template(node, t);
    case 'Identifier':
      t.use(node.name);
      return { kind: 'name', at, name: node.name };
    case 'ParenthesizedExpression':
      return term(node.expression, t);
    case 'ArrayExpression':
      return { kind: 'list', at, items: items(node.elements, node, t) };
    case 'ObjectExpression':
      return { kind: 'record', at, entries: node.properties.map((property) => entry(property, t)) };
    case 'MemberExpression': {
      const object = term(node.object, t);
      const key = keyOf(node.property, node.computed, t);
      return { kind: 'member', at: node.property.start, object, key, optional: node.optional };
    }
    case 'CallExpression': {
      const callee = term(node.callee, t);
      return {
        kind: 'call',
        at: callee.at,
        callee,
        args: items(node.arguments, node, t),
        optional: node.optional,
      };
    }
    case 'NewExpression':
      return binary('new', term(node.callee, t), { kind: 'list', at, items: items(node.arguments, node, t) });
    case 'ChainExpression':
      return { kind: 'chain', at, term: term(node.expression, t) };
    case 'UnaryExpression':
      return node.operator === 'delete' ? deletion(node, t) : unary(node, t);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return binary(node.operator, term(node.left, t), term(node.right, t));
    case 'SequenceExpression':
      return node.expressions.map((part) => term(part, t)).reduce((left, right) => binary(',', left, right));
    case 'ConditionalExpression': {
      const [test, consequent] = [term(node.test, t), term(node.consequent, t)];
      return { kind: 'conditional', at, test, consequent, alternate: term(node.alternate, t) };
    }
    case 'AssignmentExpression':
      return assignment(node, t);
    case 'UpdateExpression':
      return increment(node, t);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionTerm(node, t, node.id?.name);
    case 'AwaitExpression':
      t.needsScript(node, '"await" expressions');
      return { kind: 'await', at, operand: term(node.argument, t) };
    default:
      return refuse(node);
  }
}

/** `name` is what the function may call itself by. */
export function functionTerm(node: Js.Function, t: Translation, name?: string): Term {
  const { start: at, body, async } = node;
  if (node.generator) refuse(node, 'generator functions');
  if (async) t.needsScript(node, 'async functions');
  const parts = t.scoped('function', () => {
    if (name) t.declare(name, 'function');
    const parameters = listPattern(node.params, at, 'function', t);
    if (body.type === 'BlockStatement') return { parameters, body: t.block(body, t) };
    return { parameters, body: { kind: 'return', at, value: term(body, t) } satisfies Statement };
  });
  return { kind: 'function', at, name, async, ...parts };
}

export function pattern(node: Js.Pattern, declares: Declares, t: Translation): Pattern {
  const at = node.start;
  switch (node.type) {
    case 'ArrayPattern':
      return listPattern(node.elements, at, declares, t);
    case 'ObjectPattern': {
      const entries = node.properties
        .filter((property) => property.type === 'Property')
        .map(({ key, computed, value, start }): Entry<Pattern> => {
          return {
            kind: 'entry',
            at: start,
            key: keyOf(key, computed, t),
            value: pattern(value, declares, t),
          };
        });
      return { kind: 'recordPattern', at, entries, rest: rest(node.properties, declares, t) };
    }
    case 'AssignmentPattern':
      return { kind: 'fallback', at, target: pattern(node.left, declares, t), value: term(node.right, t) };
    default:
      if (declares && node.type === 'Identifier') t.declare(node.name, declares);
      return place(node, t);
  }
}

function listPattern(nodes: (Js.Pattern | null)[], at: number, declares: Declares, t: Translation): Pattern {
  const items = nodes
    .filter((node) => node?.type !== 'RestElement')
    .map((node) => (node ? pattern(node, declares, t) : undefined));
  return { kind: 'listPattern', at, items, rest: rest(nodes, declares, t) };
}

function rest(nodes: (Js.AnyNode | null)[], declares: Declares, t: Translation): Pattern | undefined {
  const last = nodes.at(-1);
  return last?.type === 'RestElement' ? pattern(last.argument, declares, t) : undefined;
}

function place(node: Js.Pattern | Js.Expression, t: Translation): Place {
  const target = term(node as Js.Expression, t);
  return target.kind === 'name' || target.kind === 'member' ? target : refuse(node, 'such assignments');
}

function binary(operator: string, left: Term, right: Term): Term {
  return { kind: 'binary', at: left.at, operator, left, right };
}

function unary({ operator, argument, start: at }: Js.UnaryExpression, t: Translation): Term {
  const operand = term(argument, t);
  const lenient = operator === 'typeof' && operand.kind === 'name';
  return { kind: 'unary', at, operator, operand: lenient ? { ...operand, lenient } : operand };
}

function deletion(node: Js.UnaryExpression, t: Translation): Term {
  t.needsScript(node, 'deletions');
  const operand = term(node.argument, t);
  const target = operand.kind === 'chain' ? operand.term : operand;
  if (target.kind !== 'member') return refuse(node, 'deletions of anything but a member');
  return { kind: 'delete', at: target.at, target };
}

function assignment(node: Js.AssignmentExpression, t: Translation): Term {
  t.needsScript(node, 'assignments');
  const value = term(node.right, t);
  if (node.operator === '=')
    return { kind: 'assign', at: node.start, target: pattern(node.left, undefined, t), value };
  const operator = node.operator.slice(0, -1);
  return { kind: 'update', at: node.start, target: place(node.left, t), operator, value, previous: false };
}

/** Subtracts, since adding 1 to a text would append it; and the previous value is given as a number. */
function increment(node: Js.UpdateExpression, t: Translation): Term {
  t.needsScript(node, 'increments and decrements');
  const { start: at, prefix } = node;
  const value = literal(node.operator === '++' ? -1 : 1, node);
  const target = place(node.argument, t);
  const operand: Term = { kind: 'update', at, target, operator: '-', value, previous: !prefix };
  return { kind: 'unary', at, operator: '+', operand };
}

function template({ quasis, expressions }: Js.TemplateLiteral, t: Translation): Term {
  return quasis
    .flatMap((quasi, index) => {
      const text = literal(quasi.value.cooked, quasi);
      return expressions[index] ? [text, term(expressions[index], t)] : [text];
    })
    .reduce((left, right) => binary('concat', left, right));
}

function items(nodes: (Js.Expression | Js.SpreadElement | null)[], parent: Js.Node, t: Translation): Item[] {
  return nodes.map((node) => {
    if (!node) return refuse(parent, 'arrays with holes');
    return node.type === 'SpreadElement' ? spread(node, t) : term(node, t);
  });
}

function entry(node: Js.Property | Js.SpreadElement, t: Translation): Entry<Term> | Spread {
  if (node.type === 'SpreadElement') return spread(node, t);
  if (node.kind !== 'init') refuse(node, 'getters and setters');
  return {
    kind: 'entry',
    at: node.start,
    key: keyOf(node.key, node.computed, t),
    value: term(node.value, t),
  };
}

function spread(node: Js.SpreadElement, t: Translation): Spread {
  return { kind: 'spread', at: node.start, operand: term(node.argument, t) };
}

function keyOf(node: Js.Expression | Js.PrivateIdentifier, computed: boolean, t: Translation): Term {
  return !computed && node.type === 'Identifier' ? literal(node.name, node) : term(node, t);
}
