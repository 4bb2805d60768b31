import { hasType, isObject, keysOf, member, type Json } from '../json.js';
import type { Matcher } from '../validation/matcher.js';
import { evidentTypes, partsOf, propertyParts, sharedConstants, typesOf } from './parts.js';
import type { Schema } from './schema.js';
import { branchesNamed } from './tags.js';
import type { Union } from './unions.js';

/** The branch for a value that came as it is. There is none when its tag is unknown to them all. */
export function branchFor({ tag, branches }: Union, value: Json, matches: Matcher): Schema | undefined {
  if (!tag || member(value, tag.key) === undefined) return closestBranch(branches, value, matches);
  const named = branchesNamed(tag, value);
  const candidates = named.length ? named : branches.filter((branch) => matches(branch, value));
  return closestBranch(candidates, value, matches);
}

/** The branch that a value is closest to; the earliest of equals. */
export function closestBranch(
  candidates: readonly Schema[],
  value: Json,
  matches: Matcher,
): Schema | undefined {
  if (candidates.length < 2) return candidates[0];
  const fitting = candidates.filter((branch) => matches(branch, value));
  const alike = fitting.length ? fitting : candidates.filter((branch) => takesTypeOf(branch, value));
  const ranked = (alike.length ? alike : candidates).map((branch) => ({
    branch,
    keys: knownKeys(branch, value),
  }));
  return ranked.sort((a, b) => b.keys - a.keys)[0]?.branch;
}

/** Whether a value, valid or not, gives no reason to leave a branch for another. */
export function suitsBranch({ tag, branches }: Union, branch: Schema, value: Json): boolean {
  if (tag && member(value, tag.key) !== undefined) return branchesNamed(tag, value).includes(branch);
  const known = knownKeys(branch, value);
  return takesTypeOf(branch, value) && branches.every((other) => knownKeys(other, value) <= known);
}

function takesTypeOf(branch: Schema, value: Json): boolean {
  return evidentTypes(branch)?.some((type) => hasType(value, type)) ?? true;
}

function knownKeys(branch: Schema, value: Json): number {
  const parts = partsOf(branch);
  const isKnown = (key: string): boolean => parts.some(({ properties }) => properties?.has(key));
  return isObject(value) ? keysOf(value).filter(isKnown).length : 0;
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
  if (union.tag?.key === key) return branchesNamed(union.tag, value);
  return union.branches.filter((branch) =>
    propertyParts(partsOf(branch), key).every((schema) => matches(schema, leading)),
  );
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
