import { Callable } from '../call.js';
import { java } from '../java/language.js';
import type { Language } from '../run.js';
import { isRecord } from '../values.js';
import { collectors } from './collectors.js';
import { read, write } from './members.js';
import { binary, isTrue, shortCircuits, unary } from './operators.js';
import { SETTLE } from './parser.js';

/** A pipeline's `vars` are computed when they are read. Used as a whole, they need all their values. */
class Settle extends Callable {
  call([vars]: unknown[]): unknown {
    if (!isRecord(vars)) return vars;
    if (Object.values(Object.getOwnPropertyDescriptors(vars)).every((slot) => 'value' in slot)) return vars;
    return computeAll(vars);
  }
}

async function computeAll(vars: Record<string, unknown>): Promise<unknown> {
  const entries: [string, unknown][] = [];
  for (const name of Object.getOwnPropertyNames(vars)) entries.push([name, await vars[name]]);
  return Object.fromEntries(entries);
}

const globals = java.globals.inner();
globals.define(SETTLE, new Settle(), true);

export const pel: Language = {
  ...java,
  globals,
  unary,
  binary,
  shortCircuits,
  collectors,
  isTrue,
  read,
  write,
};
