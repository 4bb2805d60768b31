import { compileCondition } from './code.js';
import { fillAndLoad, type Filling } from './fill.js';

/** What tells `body.amount > 500` from `yes`. */
const CODE = /[=!<>]=|[<>]|&&|\|\||^\s*(!|@\w+\.|(not\s+)?(body|vars?|headers)(\??\.|\[))/;

/** The value of a parameter such as `if`. All of it is one expression, wherever its `${` and `}` stand. */
export function evaluateCondition(written: unknown, filling: Filling): Promise<unknown> {
  const { names, context, prefixes = ['${', '#{'] } = filling;
  if (typeof written !== 'string' || /^\s*\$?uri:/.test(written)) return fillAndLoad(written, filling);
  const isCode = prefixes.some((prefix) => written.includes(prefix)) || CODE.test(written);
  return isCode ? compileCondition(written, undefined, prefixes)(names, context) : Promise.resolve(written);
}
