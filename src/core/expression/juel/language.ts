import { call, Callable } from '../call.js';
import { valueAt } from '../java/collection-methods.js';
import { needInteger, toText } from '../java/convert.js';
import { java } from '../java/language.js';
import { findMethod } from '../java/methods.js';
import { describe, release } from '../java/values.js';
import type { Language, Run } from '../run.js';
import { isNothing, isRecord } from '../values.js';
import { binary, isTrue, unary } from './operators.js';

/** A function among the variables. It is given plain values. */
export class HostFunction extends Callable {
  constructor(
    private readonly native: unknown,
    private readonly receiver?: unknown,
  ) {
    super();
  }

  call(args: unknown[], run: Run): unknown {
    return call(
      this.native,
      args.map((arg) => release(arg, run)),
      run,
      this.receiver,
    );
  }
}

export const juel: Language = {
  ...java,
  unary,
  binary,
  isTrue,
  read,
  method(target, name) {
    const own = isRecord(target) ? valueAt(target, name) : undefined;
    return typeof own === 'function' ? new HostFunction(own, target) : findMethod(target, name);
  },
  write() {
    throw new TypeError('assignment is not supported');
  },
};

function read(target: unknown, key: unknown, run: Run): unknown {
  if (isNothing(key)) return null;
  if (Array.isArray(target)) return (target[needInteger(key)] as unknown) ?? null;
  const name = toText(key, run);
  if (!isRecord(target)) throw new TypeError(`cannot read "${name}" of ${describe(target)}`);
  const value = valueAt(target, name);
  if (typeof value === 'function') throw new TypeError(`"${name}" is a method; write ${name}()`);
  return value;
}
