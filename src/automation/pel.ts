import type { Budget } from '../core/expression/budget.js';
import type { Formula } from '../core/expression/java/formula.js';
import {
  compileExpression,
  compileTarget,
  compileTemplate,
  ROOT,
  THIS,
  VALUE,
} from '../core/expression/pel/index.js';
import type { Context } from './context.js';
import { respelled, spellingOf, type Spelling } from './escaping/spelling.js';
import { remember } from './formats/remember.js';
import { own, setOrigin, type Origin, type Traced } from './pipeline/origin.js';
import { expressionAt } from './pipeline/scan.js';
import { Tracer, type SourceAt } from './pipeline/tracer.js';
import { UtilMethod } from './utils/call.js';

export interface CompiledPel {
  evaluate(root: unknown, context: Context): Promise<unknown>;
  /** Also finds what a text result was made of. */
  trace(root: unknown, context: Context): Promise<Traced>;
}

/** Other code neither keeps a text nor hands one to anything that reads its structure. */
const NEEDS_TRACER = /[@{]|\(|\[|matches|[^=!<>]=(?!=)/i;

const expression = remember((source: string) => compileExpression(source));
const place = remember((source: string) => compileTarget(source));
const template = remember((text: string, ...openings: string[]) => compileTemplate(text, openings));

/** The keys of `root` are the expression's names, and its assignments change `root`. */
export async function evaluatePel(source: string, root: unknown, context: Context): Promise<unknown> {
  return compilePel(source).evaluate(root, context);
}

/** Throws at once if the source cannot be read. Errors quote the `spelling`, if the source was made from one. */
export function compilePel(source: string, spelling?: Spelling): CompiledPel {
  const formula = spelledExpression(source, spelling);
  const needsTracer = NEEDS_TRACER.test(source);
  return {
    evaluate: (root, context) =>
      formula.run(variables(formula, root, context), undefined, needsTracer ? new Tracer() : undefined),
    trace: (root, context) => traceFormula(formula, root, context),
  };
}

/** Stores a value at a place such as `person.address.city` or `${vars.a}`, and creates the missing parents. */
export async function assignPel(
  target: string,
  value: unknown,
  root: unknown,
  context: Context,
  origin?: Origin,
): Promise<void> {
  const formula = place(target);
  const tracer = new Tracer();
  setOrigin(tracer.variables, VALUE, origin);
  await formula.run({ ...variables(formula, root, context), [VALUE]: value }, undefined, tracer);
}

/**
 * Fills in the expressions of a text. One that is the whole text keeps its type, and no result is evaluated
 * again. A prefix may be given with or without its brace.
 */
export async function interpolate(
  text: string,
  root: unknown,
  context: Context,
  prefixes?: readonly string[],
): Promise<unknown> {
  return (await traceTemplate(text, root, context, prefixes)).value;
}

/** Like `interpolate`, and with the origin of the result. */
export async function traceTemplate(
  text: string,
  root: unknown,
  context: Context,
  prefixes: readonly string[] = ['$', '#'],
): Promise<Traced> {
  const openings = prefixes.map((prefix) => (prefix.endsWith('{') ? prefix : `${prefix}{`));
  if (!openings.some((opening) => text.includes(opening))) return own(text);
  return traceFormula(template(text, ...openings), root, context, (at) => expressionAt(text, at, openings));
}

function spelledExpression(source: string, spelling = spellingOf(source)): Formula {
  if (!spelling) return expression(source);
  let formula: Formula;
  try {
    formula = expression(source);
  } catch (thrown) {
    throw respelled(thrown, source, spelling);
  }
  const run: Formula['run'] = (...given) =>
    formula.run(...given).catch((thrown: unknown) => {
      throw respelled(thrown, source, { text: spelling.text });
    });
  return { ...formula, run };
}

async function traceFormula(
  formula: Formula,
  root: unknown,
  context: Context,
  sourceAt?: SourceAt,
): Promise<Traced> {
  const tracer = new Tracer(sourceAt);
  const value = await formula.run(variables(formula, root, context), undefined, tracer);
  return { value, origin: tracer.last.origin };
}

function variables({ names }: Formula, root: unknown, context: Context): Record<string, unknown> {
  const values: Record<string, unknown> = { [ROOT]: root, [THIS]: root };
  for (const name of names)
    if (name.startsWith('@')) values[name] = new UtilMethod(name, context, evaluateWithin);
  return values;
}

async function evaluateWithin(
  source: string,
  root: unknown,
  context: Context,
  budget: Budget,
): Promise<unknown> {
  const formula = spelledExpression(source);
  return formula.run(variables(formula, root, context), budget, new Tracer());
}
