import { asText, isObject, member, sameJson, textOf, type Json } from '../json.js';
import { partsOf, propertyParts, sharedConstants } from './parts.js';
import type { Schema } from './schema.js';

/** The property whose value tells the branches of a union apart. */
export interface Tag {
  readonly key: string;
  readonly values: ReadonlyMap<Schema, readonly Json[]>;
  /** An OpenAPI `discriminator` names it, so it settles the branch even where others would fit too. */
  readonly declared: boolean;
}

export function tagOf(branches: readonly Schema[], owner?: Schema): Tag | undefined {
  return declaredTag(branches, owner?.source.discriminator) ?? impliedTag(branches);
}

/** The branches that the tag in `value` names. To a discriminator, a schema's own name counts beside its mapping. */
export function branchesNamed({ key, values, declared }: Tag, value: Json | undefined): Schema[] {
  const name = member(value, key);
  const branches = [...values.keys()];
  const named = branches.filter((branch) => values.get(branch)?.some((own) => sameJson(own, name)));
  if (named.length || !declared || name === undefined) return named;
  return branches.filter((branch) => definitionName(branch) === name);
}

/** The last step of its `$ref`. */
export function definitionName({ source }: Schema): string | undefined {
  return asText(source.$ref)?.split('/').at(-1)?.replace(/^#/, '');
}

function declaredTag(branches: readonly Schema[], discriminator: Json | undefined): Tag | undefined {
  const key = asText(discriminator) ?? asText(member(discriminator, 'propertyName'));
  if (key === undefined) return undefined;
  const lists = branches.map((branch) => listedValues(branch, key));
  const valuesOf = (branch: Schema, index: number): readonly Json[] => {
    const names = namesOf(branch, member(discriminator, 'mapping'));
    const listed = lists[index];
    // A list that several branches have is their parent's, and the name says which of it is meant.
    if (!listed || lists.filter((list) => sameJson(list, listed)).length === 1) return listed ?? names;
    const named = listed.filter((value) => names.some((name) => sameWord(name, textOf(value))));
    return named.length ? named : listed;
  };
  const values = new Map(branches.map((branch, index) => [branch, valuesOf(branch, index)]));
  return { key, values, declared: true };
}

/** A branch's entries in the discriminator's `mapping`, or else the name of its schema. */
function namesOf(branch: Schema, mapping: Json | undefined): string[] {
  const ref = branch.source.$ref;
  const name = definitionName(branch);
  const entries = Object.entries(isObject(mapping) ? mapping : {});
  const mapped = entries.filter(([, target]) => target === ref || target === name).map(([value]) => value);
  return mapped.length || name === undefined ? mapped : [name];
}

function sameWord(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** The first property that every branch pins down, and not all alike. */
function impliedTag(branches: readonly Schema[]): Tag | undefined {
  const [first, second] = branches;
  if (!first || !second) return undefined;
  for (const key of partsOf(first).flatMap(({ properties }) => [...(properties?.keys() ?? [])])) {
    const lists = branches.map((branch) => listedValues(branch, key) ?? []);
    if (lists.every((list) => list.length) && lists.some((list) => !sameJson(list, lists[0]))) {
      const values = new Map(branches.map((branch, index) => [branch, lists[index] ?? []]));
      return { key, values, declared: false };
    }
  }
  return undefined;
}

/** The values that a branch allows for `key`. One that is itself a union allows those of all its branches. */
function listedValues(branch: Schema, key: string): readonly Json[] | undefined {
  const parts = partsOf(branch);
  const inner = parts
    .flatMap(({ oneOf, anyOf }) => oneOf ?? anyOf ?? [])
    .map((one) => listedValues(one, key));
  const isListed = inner.length > 0 && inner.every((list) => list !== undefined);
  return sharedConstants(propertyParts(parts, key)) ?? (isListed ? [...new Set(inner.flat())] : undefined);
}
