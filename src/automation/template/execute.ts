import { COST } from './budget.js';
import { display } from './display.js';
import { evaluate, need, needAs } from './evaluate.js';
import { interpolate } from './interpolate.js';
import { isMarkupFormat, Markup } from './markup.js';
import { compare } from './operators.js';
import { bindParameters } from './parameters.js';
import { resolvePath } from './paths.js';
import { fail, locate, Problem } from './problem.js';
import { bind, findLoop, type Invocation, type Scope } from './scope.js';
import { change } from './settings.js';
import type { Definition, Node, NodeOf, Template } from './syntax/tree.js';
import { asHash, asSequence, mismatch, needBoolean, needString, NOTHING, Routine } from './values.js';

/** What ended a run of nodes early. */
type Jump = 'break' | 'continue' | Invocation | undefined;

export function runTemplate({ body, definitions }: Template, scope: Scope): void {
  for (const definition of definitions) define(definition, scope);
  run(body, scope);
}

function run(nodes: Node[], scope: Scope): Jump {
  for (const node of nodes) {
    try {
      scope.rendering.budget.spend();
      const jump = execute(node, scope);
      if (jump) return jump;
    } catch (thrown) {
      throw locate(thrown, node);
    }
  }
  return undefined;
}

function execute(node: Node, scope: Scope): Jump {
  const { rendering, invocation } = scope;
  switch (node.type) {
    case 'text':
      rendering.write(node.text);
      break;
    case 'interpolation':
      interpolate(node, scope);
      break;
    case 'if':
      return run(
        node.branches.find(({ test }) => !test || needAs(needBoolean, test, scope))?.body ?? [],
        scope,
      );
    case 'switch':
      return runSwitch(node, scope);
    case 'list':
      return runList(node, scope);
    case 'items':
      return runLoop(node, scope);
    case 'sep': {
      const loop = findLoop(scope);
      return loop && loop.index + 1 < loop.length ? run(node.body, scope) : undefined;
    }
    case 'break':
    case 'continue':
      return node.type;
    case 'block':
      return run(node.body, scope);
    case 'compress': {
      const [text, jump] = rendering.capture(() => run(node.body, scope));
      rendering.budget.scan(text.length * 4);
      rendering.write(compress(text, node.isSingleLine));
      return jump;
    }
    case 'attempt':
      return runAttempt(node, scope);
    case 'assign':
      for (const { name, value } of node.assignments) variablesFor(node, scope).set(name, need(value, scope));
      break;
    case 'capture': {
      const [text, jump] = rendering.capture(() => run(node.body, scope));
      if (!jump)
        variablesFor(node, scope).set(
          node.name,
          isMarkupFormat(node.format) ? new Markup(text, node.format) : text,
        );
      return jump;
    }
    case 'macro':
    case 'function':
      define(node, scope);
      break;
    case 'call':
      return callMacro(node, scope);
    case 'nested': {
      if (!invocation?.caller) break;
      const { call, scope: outer } = invocation.caller;
      const values = node.args.map((arg) => evaluate(arg, scope));
      return rendering.budget.nested(() => run(call.body, bind(outer, call.names, values)));
    }
    case 'return':
      if (invocation) invocation.result = node.value && evaluate(node.value, scope);
      return invocation;
    case 'stop':
      return fail(node.value ? display(need(node.value, scope), rendering) : 'stopped by <#stop>');
    case 'setting':
      rendering.budget.spend(COST.caught);
      change(rendering.settings, node.name, needAs(needString, node.value, scope));
      break;
    case 'include':
      include(node, scope);
      break;
    case 'import':
      importLibrary(node, scope);
      break;
    default:
  }
  return undefined;
}

function compress(text: string, isSingleLine = false): string {
  return text
    .trim()
    .replace(/[ \t\f\r\n]+/g, (space) => (isSingleLine ? ' ' : (/\r\n?|\n/.exec(space)?.[0] ?? ' ')));
}

function runSwitch({ value, branches }: NodeOf<'switch'>, scope: Scope): Jump {
  const first = branches.findIndex(
    ({ test }) => test && compare('==', need(value, scope), need(test, scope), scope.rendering),
  );
  for (const { body } of first < 0 ? branches.filter(({ test }) => !test) : branches.slice(first)) {
    const jump = run(body, scope);
    if (jump) return jump === 'break' ? undefined : jump;
  }
  return undefined;
}

function runList(node: NodeOf<'list'>, scope: Scope): Jump {
  const value = need(node.value, scope);
  const hash = value === NOTHING ? undefined : asHash(value);
  const items = hash
    ? scope.rendering.entries(hash)
    : (asSequence(value) ?? mismatch('a sequence or hash', value));
  const listing = { ...scope, listed: { items, isHash: hash !== undefined } };
  if (node.names.length > 0 && value !== NOTHING) checkLoopNames(node.names, hash !== undefined);
  if (items.length === 0) return run(node.otherwise, scope);
  return node.names.length > 0 ? runLoop(node, listing) : run(node.body, listing);
}

function checkLoopNames(names: string[], isHash: boolean): void {
  if (isHash && names.length < 2) fail('a hash is listed with two names: "as key, value"');
  if (!isHash && names.length > 1) fail('a sequence is listed with one name');
}

function runLoop({ names, body }: NodeOf<'list' | 'items'>, scope: Scope): Jump {
  const { items, isHash } = scope.listed ?? fail('<#items> must be inside <#list>');
  checkLoopNames(names, isHash);
  const loop = { index: 0, length: items.length };
  for (; loop.index < loop.length; loop.index++) {
    scope.rendering.budget.spend(COST.turn);
    const item = items.at(loop.index);
    const jump = run(body, bind(scope, names, isHash ? (item as unknown[]) : [item], loop));
    if (jump === 'break') break;
    if (jump && jump !== 'continue') return jump;
  }
  return undefined;
}

function runAttempt({ body, otherwise }: NodeOf<'attempt'>, scope: Scope): Jump {
  const { rendering } = scope;
  const { error } = rendering;
  try {
    const [text, jump] = rendering.capture(() => run(body, scope));
    rendering.write(text);
    return jump;
  } catch (thrown) {
    if (!(thrown instanceof Problem) || thrown.kind === 'limit') throw thrown;
    rendering.budget.spend(COST.caught);
    rendering.error = thrown.message;
    return run(otherwise, scope);
  } finally {
    rendering.error = error;
  }
}

function variablesFor(
  { level, namespace }: NodeOf<'assign' | 'capture'>,
  scope: Scope,
): Map<string, unknown> {
  const { rendering, invocation } = scope;
  if (level === 'global') return rendering.globals;
  if (level === 'local' && invocation) return invocation.locals;
  if (!namespace) return scope.namespace;
  const given = need(namespace, scope);
  return (
    [rendering.main, ...rendering.libraries.values()].find((each) => each === given) ??
    mismatch('a namespace', given)
  );
}

function define(definition: Definition, { rendering, namespace }: Scope): void {
  const routine = new Routine(definition, (args, named = new Map<string, unknown>(), caller?) =>
    rendering.budget.nested(() => {
      const invocation: Invocation = { locals: new Map(), caller };
      const scope = { rendering, namespace, invocation };
      bindParameters(definition, args, named, invocation.locals, scope);
      if (definition.type === 'macro') {
        // A jump in the nested content belongs to the caller.
        const jump = run(definition.body, scope);
        return jump === invocation ? undefined : jump;
      }
      rendering.capture(() => run(definition.body, scope));
      return invocation.result;
    }),
  );
  namespace.set(definition.name, routine);
}

function callMacro(call: NodeOf<'call'>, scope: Scope): Jump {
  const macro = need(call.target, scope);
  if (!(macro instanceof Routine) || macro.definition.type !== 'macro') mismatch('a macro', macro);
  const args = call.args.map((arg) => evaluate(arg, scope));
  const named = new Map(call.named.map(({ name, value }) => [name, evaluate(value, scope)]));
  return macro.call(args, named, { call, scope }) as Jump;
}

function include({ path, from, options }: NodeOf<'include'>, scope: Scope): void {
  const { rendering } = scope;
  const option = (wanted: string): boolean | undefined => {
    const found = options.find(({ name }) => name === wanted);
    return found && needAs(needBoolean, found.value, scope);
  };
  const resolved = resolvePath(needAs(needString, path, scope), from);
  const text = rendering.resources.text(resolved);
  if (text === undefined) {
    if (!option('ignore_missing')) fail(`there is no template "${resolved}"`);
  } else if (option('parse') === false) rendering.write(text);
  else
    rendering.budget.nested(() => {
      runTemplate(rendering.resources.template(resolved), scope);
    });
}

function importLibrary({ path, from, name }: NodeOf<'import'>, scope: Scope): void {
  const { rendering } = scope;
  const resolved = resolvePath(needAs(needString, path, scope), from);
  const known = rendering.libraries.get(resolved);
  const namespace = known ?? new Map<string, unknown>();
  scope.namespace.set(name, namespace);
  if (scope.namespace === rendering.main) rendering.globals.set(name, namespace);
  if (known) return;
  const template = rendering.resources.template(resolved);
  rendering.libraries.set(resolved, namespace);
  rendering.capture(() => {
    runTemplate(template, { rendering, namespace });
  });
}
