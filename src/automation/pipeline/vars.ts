import { OmniError } from '../../core/errors.js';
import { setMember } from '../../core/json.js';

/** Makes an entry that is computed when it is first read. Until then, reading it gives a promise. */
export function defineLazy(
  vars: Record<string, unknown>,
  name: string,
  compute: () => Promise<unknown>,
): void {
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
