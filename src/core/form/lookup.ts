import type { Json } from '../json.js';
import { valueAt } from '../pointer.js';
import type { DataPath } from '../schema/data-path.js';
import type { Field } from './field.js';

/** The deepest field on a path, and the keys that go on into its value. */
export function descend(from: Field, keys: readonly string[]): { field: Field; rest: readonly string[] } {
  let field = from;
  for (const [depth, key] of keys.entries()) {
    const child = field.child(key);
    if (!child) return { field, rest: keys.slice(depth) };
    field = child;
  }
  return { field, rest: [] };
}

export function enclosingObject(field: Field): Field {
  let outer = field.parent ?? field;
  while (outer.parent && outer.spec.shape !== 'object') outer = outer.parent;
  return outer;
}

export function follow(from: Field, { relative, keys }: DataPath): ReturnType<typeof descend> {
  return descend(relative ? enclosingObject(from) : from.form.root, keys);
}

/** Reads only the signal of the field at the path, so that the reader depends on nothing else. */
export function readPath(from: Field, path: DataPath): Json | undefined {
  const { field, rest } = follow(from, path);
  const own = valueAt(field.value.value, rest);
  return own === undefined && !field.parent ? valueAt(field.form.context, rest) : own;
}
