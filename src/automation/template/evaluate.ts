import { calculate } from './arithmetic.js';
import { COST } from './budget.js';
import { applyBuiltin } from './builtins/index.js';
import { displayOrMarkup } from './display.js';
import type { Markup } from './markup.js';
import { readMember } from './members.js';
import { add, compare, concatenate, makeRange } from './operators.js';
import { fail, locate, Problem } from './problem.js';
import { bind, lookUp, type Scope } from './scope.js';
import { SPECIAL_VARIABLES } from './special-variables.js';
import type { Expression } from './syntax/tree.js';
import { mismatch, needBoolean, needInteger, needNumber, needString, NOTHING, Routine } from './values.js';

const LONGEST_QUOTE = 80;

/** `undefined` if the value is missing. */
export function evaluate(node: Expression, scope: Scope): unknown {
  try {
    scope.rendering.budget.spend();
    return compute(node, scope);
  } catch (thrown) {
    throw locate(thrown, node);
  }
}

export function need(node: Expression, scope: Scope): unknown {
  const value = evaluate(node, scope);
  if (value !== undefined) return value;
  const written = node.type === 'name' ? node.name : node.source.text.slice(node.offset, node.end);
  throw new Problem(`${written.slice(0, LONGEST_QUOTE)} is null or missing`, node, 'missing');
}

/** A value of some type. If it has another, the error points at the expression. */
export function needAs<Value>(convert: (value: unknown) => Value, node: Expression, scope: Scope): Value {
  try {
    return convert(need(node, scope));
  } catch (thrown) {
    throw locate(thrown, node);
  }
}

/** In parentheses any step of a path may be missing, and not only the last. */
function probe(node: Expression, scope: Scope): unknown {
  return node.type === 'group' ? tryEvaluate(node, scope) : evaluate(node, scope);
}

/** `undefined` if anything that the expression needs is missing. */
export function tryEvaluate(node: Expression, scope: Scope): unknown {
  try {
    return evaluate(node, scope);
  } catch (thrown) {
    if (!(thrown instanceof Problem) || thrown.kind !== 'missing') throw thrown;
    scope.rendering.budget.spend(COST.caught);
    return undefined;
  }
}

function callable(node: Expression, scope: Scope): (...args: unknown[]) => unknown {
  if (node.type === 'lambda') return (item) => need(node.body, bind(scope, [node.parameter], [item]));
  const routine = need(node, scope);
  if (!(routine instanceof Routine) || routine.definition.type !== 'function')
    mismatch('a function', routine);
  return (...args) => routine.call(args);
}

const EVALUATOR = { evaluate, need, probe, callable };

function compute(node: Expression, scope: Scope): unknown {
  const { rendering } = scope;
  switch (node.type) {
    case 'literal':
      rendering.noteLiteral(node.value, node);
      return node.value;
    case 'name':
      return lookUp(node.name, scope);
    case 'member':
      return readMember(need(node.target, scope), need(node.key, scope), rendering);
    case 'builtin':
      return applyBuiltin(node, scope, EVALUATOR);
    case 'text':
      return node.parts.reduce<string | Markup>(
        (text, part) => concatenate(text, displayOrMarkup(need(part, scope), rendering)),
        '',
      );
    case 'sequence':
      return node.items.map((item) => need(item, scope));
    case 'hash':
      return new Map(
        node.entries.map(([key, value]) => [needAs(needString, key, scope), need(value, scope)]),
      );
    case 'special':
      return SPECIAL_VARIABLES.get(node.name)?.(scope, node);
    case 'group':
      return evaluate(node.operand, scope);
    case 'not':
      return !needAs(needBoolean, node.operand, scope);
    case 'exists':
      return probe(node.operand, scope) !== undefined;
    case 'default':
      return probe(node.operand, scope) ?? (node.fallback ? evaluate(node.fallback, scope) : NOTHING);
    case 'invoke':
      return callable(node.target, scope)(...node.args.map((arg) => evaluate(arg, scope)));
    case 'lambda':
      return fail('a lambda is only for ?filter, ?map, ?take_while and ?drop_while');
    case 'logic': {
      const left = needAs(needBoolean, node.left, scope);
      return left === (node.operator === '||') ? left : needAs(needBoolean, node.right, scope);
    }
    case 'compare':
      return compare(node.operator, need(node.left, scope), need(node.right, scope), rendering);
    case 'arithmetic': {
      const { operator, left, right } = node;
      if (operator === '+') return add(need(left, scope), need(right, scope), rendering);
      return calculate(
        operator,
        needAs(needNumber, left, scope),
        needAs(needNumber, right, scope),
        rendering.budget,
      );
    }
    case 'range':
      return makeRange(
        node.operator,
        needAs(needInteger, node.left, scope),
        node.right && needAs(needInteger, node.right, scope),
      );
  }
}
