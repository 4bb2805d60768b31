import { setMember } from '../../json.js';
import type { Run } from '../run.js';
import { isRecord } from '../values.js';
import { describe, toNumber, toText } from './convert.js';

const INDEX = /^(0|[1-9]\d*)$/;

/** Whether the value holds this member itself, and is of a kind whose members code may see. */
export function hasOwn(target: unknown, key: string): target is Record<string, unknown> {
  const isOpen = typeof target === 'string' || Array.isArray(target) || isRecord(target);
  return isOpen && Object.hasOwn(target as object, key);
}

export function write(target: unknown, key: unknown, value: unknown, run: Run): void {
  const name = toText(key, run);
  if (Object.isFrozen(target)) refuse('set', name, target);
  if (isRecord(target)) setMember(target, name, value);
  else if (!Array.isArray(target)) refuse('set', name, target);
  else if (name === 'length') resize(target, toNumber(value, run), run);
  else if (INDEX.test(name)) writeItem(target, Number(name), value, run);
  else refuse('set', name, target);
}

function writeItem(list: unknown[], index: number, value: unknown, run: Run): void {
  if (index >= list.length) resize(list, index + 1, run);
  list[index] = value;
}

export function remove(target: unknown, key: unknown, run: Run): void {
  const name = toText(key, run);
  const isOpen = isRecord(target) || Array.isArray(target);
  if (!isOpen || !Reflect.deleteProperty(target, name)) refuse('delete', name, target);
}

export function resize(list: unknown[], length: number, run: Run): void {
  run.budget.allowList(length);
  if (length > list.length) run.budget.spend(length - list.length);
  list.length = length;
}

function refuse(action: string, name: string, target: unknown): never {
  const reason =
    typeof target === 'object' && target && Object.isFrozen(target) ? ', which is read-only' : '';
  throw new TypeError(`cannot ${action} "${name}" of ${describe(target)}${reason}`);
}
