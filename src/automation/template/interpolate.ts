import { display } from './display.js';
import { evaluate, need } from './evaluate.js';
import { isMarkupFormat, Markup, toMarkup } from './markup.js';
import { bind, type Scope } from './scope.js';
import type { NodeOf } from './syntax/tree.js';

/** Writes what a `${…}` gives, escaped as its place in the template asks. */
export function interpolate({ value: expression, escaping }: NodeOf<'interpolation'>, scope: Scope): void {
  const { rendering } = scope;
  const { format, isAutomatic, rules } = escaping;
  let value = (rules.length > 0 ? evaluate : need)(expression, scope);
  for (const { name, rule } of rules) value = need(rule, bind(scope, [name], [value]));
  if (value instanceof Markup) {
    rendering.writeMarkup(isMarkupFormat(format) ? toMarkup(value, format) : value);
    return;
  }
  const text = display(value, rendering);
  if (isAutomatic && format.escape) {
    rendering.budget.scan(text.length);
    rendering.writeValue(format.escape(text), text);
  } else rendering.write(text);
}
