import type { Json } from '../json.js';
import { valueAt } from '../pointer.js';
import type { Field } from './field.js';
import { patch, type Write } from './patch.js';

type Data = Json | undefined;

/** The writes that leave every valid object around them valid. Of two that clash, the first is taken. */
export function harmless(writes: Write[]): Write[] {
  let data = writes[0]?.field.form.data.value;
  // Halving finds a few harmful ones among thousands without judging the data thousands of times.
  const sift = (some: Write[]): Write[] => {
    const after = patch(data, some);
    if (!harms(data, after, some)) {
      data = after;
      return some;
    }
    const half = Math.floor(some.length / 2);
    return half ? [...sift(some.slice(0, half)), ...sift(some.slice(half))] : [];
  };
  return sift(writes);
}

function harms(before: Data, after: Data, writes: readonly Write[]): boolean {
  const judged = new Set<Field>();
  for (const { field } of writes) {
    for (let outer = field.parent; outer && !judged.has(outer); outer = outer.parent) {
      judged.add(outer);
      if (!isValidIn(after, outer) && isValidIn(before, outer)) return true;
    }
  }
  return false;
}

function isValidIn(data: Data, field: Field): boolean {
  const { schemas, required } = field.slot.value;
  const keys = field
    .lineage()
    .slice(1)
    .map(({ key }) => key.value);
  const value = valueAt(data, keys);
  return value === undefined ? !required : field.form.definition.accepts(schemas, value);
}
