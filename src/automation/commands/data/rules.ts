import { OmniError } from '../../../core/errors.js';
import type { Context } from '../../context.js';
import { assignPel } from '../../pel.js';
import { compileCode } from '../../pipeline/code.js';
import { setTraced, shareOrigins, type Traced } from '../../pipeline/origin.js';
import { findOutside, splitOutside, unwrapped } from '../../pipeline/scan.js';
import { at } from '../../pipeline/step.js';
import { asWords, isMap, put } from '../../pipeline/values.js';

/** Reads from `source`, and writes into `result`. */
export type Rule = (source: unknown, result: Record<string, unknown>, context: Context) => Promise<void>;

const DOTTED = /^[\p{L}_$][\p{L}\d_$-]*(\.[\p{L}_$][\p{L}\d_$-]*)*$/u;

/** Rules of the form `expression -> target`. Commas separate them, and so does the end of a target's line. */
export function compileRules(written: unknown): Rule[] {
  const texts = (Array.isArray(written) ? written : [written]).flatMap((text) =>
    splitOutside(
      asWords(text),
      (character, rule) => character === ',' || (character === '\n' && isWhole(rule())),
    ),
  );
  return texts.map((text, index) => {
    const arrow = arrowIn(text);
    const place = `rule ${index + 1}`;
    if (arrow > 0 && isWhole(text)) return compileRule(text.slice(0, arrow), text.slice(arrow + 2), place);
    const advice = 'Write "expression -> target", and close each quote and bracket.';
    throw new OmniError('expression', `${place}, "${text.slice(0, 200)}", cannot be read. ${advice}`);
  });
}

export function compileRule(expression: unknown, written: string, place: string): Rule {
  const read = compileCode(expression, place);
  const target = unwrapped(written).trim();
  const keys = DOTTED.test(target) ? target.split('.') : undefined;
  return async (source, result, context) => {
    const traced = await read.trace(source, context);
    if (keys) write(result, keys, traced, place);
    else
      await at(`the target of ${place}`, () =>
        assignPel(target, traced.value, result, context, traced.origin),
      );
  };
}

function arrowIn(rule: string): number {
  return findOutside(rule, (index) => rule.startsWith('->', index));
}

function isWhole(rule: string): boolean {
  const arrow = arrowIn(rule);
  return arrow >= 0 && rule.slice(arrow + 2).trim() !== '';
}

/** Each parent is copied, since an earlier rule may have taken it from the input. */
function write(
  result: Record<string, unknown>,
  keys: readonly string[],
  { value, origin }: Traced,
  place: string,
): void {
  let parent = result;
  for (const key of keys.slice(0, -1)) {
    const present = (Object.hasOwn(parent, key) ? parent[key] : null) ?? {};
    if (!isMap(present))
      throw new OmniError('expression', `${place}: "${key}" holds a value already, not a map.`);
    const child = shareOrigins(present, { ...present });
    put(parent, key, child);
    parent = child;
  }
  setTraced(parent, keys.at(-1) ?? '', { value: value ?? null, origin });
}
