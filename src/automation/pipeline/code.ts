import type { Context } from '../context.js';
import { compilePel, interpolate } from '../pel.js';
import { findOutside, unwrapped } from './scan.js';
import { placed } from './step.js';

export type Code = (root: unknown, context: Context) => Promise<unknown>;

/** PEL in a place that takes nothing else, so that `${` and `}` are optional. `place` names it in errors. */
export function compileCode(written: unknown, place: string): Code {
  if (typeof written !== 'string' && !Array.isArray(written)) return () => Promise.resolve(written);
  const source = Array.isArray(written) ? written.map(String).map(unwrapped).join(';\n') : unwrapped(written);
  const fail = (thrown: unknown): never => {
    throw placed(thrown, place);
  };
  const isText = findOutside(source, (index) => /^[$#]\{/.test(source.slice(index, index + 2))) >= 0;
  if (isText) return (root, context) => interpolate(source, root, context).catch(fail);
  try {
    const expression = compilePel(source);
    return (root, context) => expression.evaluate(root, context).catch(fail);
  } catch (thrown) {
    return fail(thrown);
  }
}
