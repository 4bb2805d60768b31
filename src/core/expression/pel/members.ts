import { append, store, valueAt } from '../java/collection-methods.js';
import { needIndex, parseNumber, toText } from '../java/convert.js';
import { admit, describe } from '../java/values.js';
import type { Run } from '../run.js';
import { isRecord } from '../values.js';

const MESSAGE = ['body', 'vars', 'headers'];

/** The `b` of `a[b]`. Spring takes it as the key "b" of a map, and else as the root's value of that name. */
export class BareIndex {
  constructor(
    readonly root: unknown,
    readonly name: string,
  ) {}
}

export function read(target: unknown, key: unknown, run: Run): unknown {
  if (isRecord(target)) return readKey(target, nameOf(key, run));
  if (typeof target === 'string' || Array.isArray(target) || target instanceof Uint8Array) {
    const index = indexOf(key, run);
    if (index === 'length' || index === 'size') return target.length;
    if (index === 'empty') return target.length === 0;
    if (index === 'blank' && typeof target === 'string') return run.made(target.trim()) === '';
    if (typeof index !== 'string' || parseNumber(index) !== undefined) {
      return (target[needIndex(index, target.length - 1)] as unknown) ?? null;
    }
  }
  throw new TypeError(`cannot read "${nameOf(key, run)}" of ${describe(target)}`);
}

/** As `read`, on the way to a place that is to be set: what is missing there is about to be made. */
export function readParent(target: unknown, key: unknown, run: Run): unknown {
  const isMissing = Array.isArray(target)
    ? key === target.length
    : isRecord(target) && key !== 'var' && !Object.hasOwn(target, nameOf(key, run));
  return isMissing ? null : read(target, key, run);
}

export function write(target: unknown, key: unknown, value: unknown, run: Run): void {
  if (isRecord(target)) {
    store(target, nameOf(key, run), value, run);
    return;
  }
  if (!Array.isArray(target)) throw new TypeError(`cannot set "${nameOf(key, run)}" of ${describe(target)}`);
  const index = needIndex(indexOf(key, run), target.length);
  if (index === target.length) append(target, [value], run);
  else target[index] = admit(value, target, run);
}

/** Data may lack a key, but a name that a pipeline's message lacks is a slip. */
function readKey(map: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(map, name) || !isMessage(map)) return valueAt(map, name);
  if (name === 'var') return map.vars;
  throw new ReferenceError(`"${name}" is not defined; start with body, vars or headers`);
}

function isMessage(map: object): boolean {
  return (
    MESSAGE.every((key) => Object.hasOwn(map, key)) && Object.keys(map).every((key) => MESSAGE.includes(key))
  );
}

function nameOf(key: unknown, run: Run): string {
  return key instanceof BareIndex ? key.name : toText(key, run);
}

function indexOf(key: unknown, run: Run): unknown {
  return key instanceof BareIndex ? read(key.root, key.name, run) : key;
}
