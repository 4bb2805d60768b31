import { OmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import { setMember, type Json } from '../../core/json.js';
import type { Execution } from './execution.js';
import { isReference, traceAndLoad } from './fill.js';
import { own, setOrigin, setTraced } from './origin.js';
import { at } from './step.js';
import { copyValue } from './values.js';

/** Adds an entry of a pipeline's `vars` section. */
export function declareVar(
  vars: Record<string, unknown>,
  name: string,
  written: Json | undefined,
  execution: Execution,
): void {
  const isComputed = isReference(written) || /".*\{/.test(writeJson([written]));
  const compute = async (): Promise<unknown> => {
    const { value, origin } = await traceAndLoad(written, execution.forVariable(name, written));
    setOrigin(vars, name, origin);
    return value;
  };
  if (isComputed) defineLazy(vars, name, () => at(`vars.${name}`, compute));
  else setTraced(vars, name, own(copyValue(written)));
}

/** Makes an entry that is computed when it is first read. Until then, reading it gives a promise. */
function defineLazy(vars: Record<string, unknown>, name: string, compute: () => Promise<unknown>): void {
  let asked: Promise<unknown> | undefined;
  let isComputing = false;

  async function settle(): Promise<unknown> {
    await Promise.resolve(); // Whoever reads twice in a row is not the computation reading itself.
    isComputing = true;
    try {
      const value = await compute();
      setMember(vars, name, value);
      return value;
    } finally {
      isComputing = false;
      asked = undefined;
    }
  }

  function get(): Promise<unknown> {
    if (isComputing) throw new OmniError('pipeline', `vars.${name} depends on itself.`);
    asked ??= settle();
    asked.catch(() => undefined); // A reader that does not wait must not cause an unhandled rejection.
    return asked;
  }

  Object.defineProperty(vars, name, {
    get,
    set: (value) => setMember(vars, name, value),
    configurable: true,
  });
}

/** For readers that cannot wait. An entry that cannot be computed yet stays out of their sight. */
export async function settleVars(vars: Record<string, unknown>): Promise<void> {
  for (const name of Object.getOwnPropertyNames(vars)) {
    try {
      await vars[name];
    } catch {
      // Its failure is told to the first expression that asks for it by name.
    }
  }
}
