import { isList, isObject, member, setMember, type Json } from '../json.js';
import type { Field } from './field.js';

export interface Write {
  readonly field: Field;
  /** `undefined` removes the key. */
  readonly value: Json | undefined;
}

/** The data after these writes. It shares all else with `data`, and copies each container once. */
export function patch(data: Json | undefined, writes: readonly Write[]): Json | undefined {
  const copies = new Set<unknown>();
  let root: unknown = data;

  const read = (field: Field): unknown => (field.parent ? member(read(field.parent), field.key.value) : root);

  const place = (field: Field, value: unknown): void => {
    if (!field.parent) {
      root = value;
      return;
    }
    const container = writable(field.parent);
    const key = field.key.value;
    if (Array.isArray(container)) {
      // JSON has no holes: a position that is skipped or cleared holds null.
      while (container.length < Number(key)) container.push(null);
      container[Number(key)] = value ?? null;
    } else if (value === undefined) Reflect.deleteProperty(container, key);
    else setMember(container, key, value);
  };

  const writable = (field: Field): object => {
    const current = read(field);
    if (copies.has(current)) return current as object;
    const isArray = field.spec.shape === 'array';
    const copy = isArray ? [...(isList(current) ? current : [])] : { ...(isObject(current) ? current : {}) };
    copies.add(copy);
    place(field, copy);
    return copy;
  };

  for (const { field, value } of writes) if (read(field) !== value) place(field, value);
  return root as Json | undefined;
}
