import type { Json } from '../json.js';
import type { Schema } from '../schema/schema.js';
import { checkMember, isSettled, type Visit } from './visit.js';

export function walkArray(schema: Schema, items: readonly Json[], visit: Visit): void {
  if (schema.contains) checkContains(schema, schema.contains, items, visit);
  const repeats = schema.assertions.uniqueItems ? new Set(visit.walker.duplicates.within(items)) : undefined;
  const { prefixItems = [], items: rest } = schema;
  for (let index = 0; index < items.length && !isSettled(visit); index++) {
    const leading = index < prefixItems.length ? prefixItems[index] : undefined;
    if (leading) checkMember('prefixItems', leading, index, items[index], visit);
    else if (rest) checkMember('items', rest, index, items[index], visit);
    if (repeats?.has(index)) visit.faults.push({ kind: 'key', keyword: 'uniqueItems', key: index });
  }
}

export function walkUnevaluatedItems(rest: Schema, items: readonly Json[], visit: Visit): void {
  for (let index = 0; index < items.length; index++) {
    if (!visit.seen?.has(index)) checkMember('unevaluatedItems', rest, index, items[index], visit);
  }
}

function checkContains(schema: Schema, wanted: Schema, items: readonly Json[], visit: Visit): void {
  let found = 0;
  for (let index = 0; index < items.length; index++) {
    if (visit.walker.faultsOf(wanted, items[index], visit, true).length > 0) continue;
    found++;
    visit.seen?.add(index);
  }
  const { minContains, maxContains = Infinity } = schema;
  if (found < (minContains ?? 1)) {
    visit.faults.push({ kind: 'value', keyword: minContains ? 'minContains' : 'contains', schema });
  }
  if (found > maxContains) visit.faults.push({ kind: 'value', keyword: 'maxContains', schema });
}
