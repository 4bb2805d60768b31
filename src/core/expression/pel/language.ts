import { Callable } from '../call.js';
import { java } from '../java/language.js';
import type { Language } from '../run.js';
import { isRecord } from '../values.js';
import { collectors } from './collectors.js';
import { read, write } from './members.js';
import { binary, isTrue, shortCircuits, unary } from './operators.js';

/** A pipeline's `vars` are computed when they are read. Used as a whole, they need all their values. */
class Settle extends Callable {
  call([vars]: unknown[]): unknown {
    if (!isRecord(vars)) return vars;
    if (Object.values(Object.getOwnPropertyDescriptors(vars)).every((slot) => 'value' in slot)) return vars;
    const entries = Object.entries(vars).map(async ([key, value]) => [key, await value]);
    return Promise.all(entries).then(Object.fromEntries);
  }
}

const globals = java.globals.inner();
globals.define('#settle', new Settle(), true);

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
