import { readJson } from '../../core/exact-number.js';
import { isList, isObject } from '../../core/json.js';
import type { Task } from './jobs.js';

/** An object gives named arguments, an array positional ones, and other text or a file one argument of bytes. */
export function argumentsOf(args: unknown): Pick<Task, 'positional' | 'named'> {
  if (args === undefined || args === null || args === '') return {};
  if (typeof args === 'string') {
    const document = jsonDocument(args);
    return argumentsOf(document ?? new TextEncoder().encode(args));
  }
  if (args instanceof Blob || args instanceof Uint8Array) return { positional: [args] };
  if (isList(args)) return { positional: args };
  return isObject(args) ? { named: args } : { positional: [args] };
}

/** A URI's query can hold an object or array only as text. */
function jsonDocument(text: string): unknown {
  try {
    return /^\s*[{[]/.test(text) ? readJson(text) : undefined;
  } catch {
    return undefined;
  }
}
