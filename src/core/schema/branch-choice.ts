import { hasType, isObject, keysOf, member, sameJson, type Json } from '../json.js';
import type { Matcher } from '../validation/matcher.js';
import { partsOf, propertyParts, sharedConstants, typesOf } from './parts.js';
import type { Schema } from './schema.js';
import type { Union } from './unions.js';

/** The branch that a value is closest to; the earliest of equals. */
export function closestBranch(
  { tag }: Union,
  candidates: readonly Schema[],
  value: Json,
  matches: Matcher,
): Schema | undefined {
  const tagged = tag && member(value, tag.key);
  const merits = (branch: Schema): number[] => {
    const parts = partsOf(branch);
    const knownKeys = isObject(value) ? keysOf(value).filter((key) => propertyParts(parts, key).length) : [];
    return [
      Number(tag?.values.get(branch)?.some((own) => sameJson(own, tagged)) ?? false),
      Number(matches(branch, value)),
      Number(typesOf(parts)?.some((type) => hasType(value, type)) ?? !sharedConstants(parts)),
      knownKeys.length,
    ];
  };
  const ranked = candidates.map((branch) => ({ branch, merits: merits(branch) }));
  return ranked.sort((a, b) => b.merits.map((merit, i) => merit - (a.merits[i] ?? 0)).find(Boolean) ?? 0)[0]
    ?.branch;
}

/** The branches that accept the value of `key`, for a union that follows a field outside it. */
export function branchesFollowing(
  union: Union,
  key: string,
  value: Json | undefined,
  matches: Matcher,
): Schema[] {
  const leading = member(value, key);
  if (leading === undefined) return [];
  return union.branches.filter((branch) => {
    const own = union.tag?.key === key ? union.tag.values.get(branch) : undefined;
    if (own) return own.some((tagValue) => sameJson(tagValue, leading));
    return propertyParts(partsOf(branch), key).every((schema) => matches(schema, leading));
  });
}

/**
 * What to offer while there is no value. An optional object or a constant is left unpicked, since
 * picking it is what writes it.
 */
export function openingBranch({ branches: [first] }: Union, required: boolean): Schema | undefined {
  const parts = first ? partsOf(first) : [];
  if (sharedConstants(parts)?.length === 1) return undefined;
  const isObjectBranch = typesOf(parts)?.includes('object') ?? true;
  return required || !isObjectBranch ? first : undefined;
}
