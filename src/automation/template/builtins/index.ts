import { allowText } from '../budget.js';
import { display } from '../display.js';
import { isMarkupFormat, Markup, toMarkup } from '../markup.js';
import type { Scope } from '../scope.js';
import type { Escaping, Expression, ExpressionOf } from '../syntax/tree.js';
import { needNumber, needSequence } from '../values.js';
import { on, type Eager, type Evaluator, type Lazy, type Signature, type Use } from './builtin.js';
import { SEQUENCES } from './collections.js';
import { DATES } from './dates.js';
import { ESCAPES, LEGACY_ESCAPES, MARKUP } from './escapes.js';
import { GENERAL } from './general.js';
import { LAZY } from './lazy.js';
import { NUMBERS } from './numbers.js';
import { SEARCH } from './search.js';
import { TEXT } from './text.js';

const TEXT_BUILTINS = { ...TEXT, ...SEARCH, ...ESCAPES };

function scannedText(value: unknown, { rendering }: Use): string {
  const text = display(value, rendering);
  rendering.budget.scan(text.length);
  return text;
}

const BUILTINS = new Map<string, Eager | Lazy>([
  ...on(scannedText, TEXT_BUILTINS),
  ...on(needNumber, NUMBERS),
  ...on(needSequence, SEQUENCES),
  ...on((value) => value, { ...GENERAL, ...DATES, ...LEGACY_ESCAPES, ...MARKUP }),
  ...Object.entries(LAZY),
]);

/** These would run text as code, or reach into the host. */
const REFUSED = ['eval', 'eval_json', 'interpret', 'new', 'api'];

export function signatureOf(name: string): Signature | undefined {
  return BUILTINS.get(name);
}

/** What is wrong with a use of a built-in, as far as the template's text shows. */
export function checkBuiltin(
  name: string,
  args: Expression[],
  { format, isAutomatic }: Escaping,
): string | undefined {
  if (REFUSED.includes(name)) return `?${name} is not supported: values are never evaluated`;
  const signature = signatureOf(name);
  if (!signature) return `the built-in ?${name} is not supported`;
  const { fewest, most } = signature;
  if (args.length < fewest || args.length > most) {
    const count = most === fewest ? fewest : most === Infinity ? `${fewest} or more` : `${fewest} to ${most}`;
    return `?${name} takes ${count} argument${most === 1 ? '' : 's'}, but is given ${args.length}`;
  }
  if (!isMarkupFormat(format)) {
    return name === 'esc' || name === 'no_esc'
      ? `?${name} needs a markup output format, such as <#ftl output_format="HTML">`
      : undefined;
  }
  const escapesTwice = isAutomatic && !format.isImposed && Object.hasOwn(LEGACY_ESCAPES, name);
  return escapesTwice ? `?${name} would escape twice, since the output format is ${format.name}` : undefined;
}

export function applyBuiltin(node: ExpressionOf<'builtin'>, scope: Scope, evaluator: Evaluator): unknown {
  const builtin = BUILTINS.get(node.name);
  if (!builtin || 'evaluate' in builtin) return builtin?.evaluate(node, scope, evaluator) ?? undefined;
  const { rendering } = scope;
  const target = evaluator.need(node.target, scope);
  const use = { args: node.args.map((arg) => evaluator.need(arg, scope)), rendering, format: node.format };
  if (target instanceof Markup && target.format.isImposed && Object.hasOwn(TEXT_BUILTINS, node.name)) {
    return applyToMarkup(builtin, target, node.args, use);
  }
  const result = builtin.apply(target, use);
  if (typeof result === 'string') {
    allowText(result.length);
    rendering.budget.scan(result.length);
  }
  return result ?? undefined;
}

/**
 * A template that knows nothing of the caller's escaping takes captured text, or that of `?html`, for a
 * string. What it makes of it stays markup, so arguments are escaped unless they are the template's own text.
 */
function applyToMarkup(builtin: Eager, { text, format }: Markup, written: Expression[], use: Use): unknown {
  const args = use.args.map((arg, index) => {
    const isText = typeof arg === 'string' || arg instanceof Markup;
    return isText && written[index]?.type !== 'literal' ? toMarkup(arg, format).text : arg;
  });
  const result = builtin.apply(text, { ...use, args });
  const mark = (value: unknown): unknown => (typeof value === 'string' ? new Markup(value, format) : value);
  return Array.isArray(result) ? result.map(mark) : mark(result);
}
