import { asText, isObject, member, sameJson, type Json, type JsonType } from '../json.js';
import { partsOf, propertyParts, sharedConstants, typesOf } from './parts.js';
import type { Schema } from './schema.js';

/** What a `oneOf`, an `anyOf` or a list of types means for drawing. */
export interface Union {
  /** The list as the schema has it; the validator names a union by it. */
  readonly list: readonly Schema[];
  /**
   * `constants`: one choice among values. `constraints`: the branches differ only in what they allow, so
   * one input serves them all. `branches`: each has inputs of its own.
   */
  readonly kind: 'constants' | 'constraints' | 'branches';
  /** Without the branch that only allows `null`. */
  readonly branches: readonly Schema[];
  readonly nullable: boolean;
  readonly tag?: Tag;
}

/** The property whose value tells the branches apart. */
export interface Tag {
  readonly key: string;
  readonly values: ReadonlyMap<Schema, readonly Json[]>;
}

const unions = new WeakMap<readonly Schema[], Union>();

export function unionOf(list: readonly Schema[], owner?: Schema): Union {
  let union = unions.get(list);
  if (!union) {
    const possible = list.filter((branch) => !partsOf(branch).some(({ never }) => never));
    const branches = possible.filter((branch) => !allowsOnlyNull(partsOf(branch)));
    const nullable = branches.length < possible.length;
    const kind = kindOf(branches.map(partsOf));
    const tag = kind === 'branches' ? (declaredTag(branches, owner) ?? impliedTag(branches)) : undefined;
    unions.set(list, (union = { list, kind, branches, nullable, tag }));
  }
  return union;
}

const typeLists = new Map<string, readonly Schema[]>();

/** One schema per type, so that `type: ["string", "array"]` is drawn like a `oneOf`. */
export function schemasForTypes(types: readonly JsonType[]): readonly Schema[] {
  let list = typeLists.get(types.join());
  if (!list) {
    list = types.map((type) => ({ source: {}, place: type, assertions: { type: [type] } }));
    typeLists.set(types.join(), list);
  }
  return list;
}

/** The types that need different inputs: one number box serves integers too. */
export function distinctTypes(types: readonly JsonType[]): JsonType[] {
  const covered = (type: JsonType): boolean =>
    type === 'null' || (type === 'integer' && types.includes('number'));
  return [...new Set(types)].filter((type) => !covered(type));
}

function allowsOnlyNull(parts: readonly Schema[]): boolean {
  const constants = sharedConstants(parts);
  if (constants?.length) return constants.every((value) => value === null);
  return typesOf(parts)?.every((type) => type === 'null') ?? false;
}

function kindOf(branches: readonly (readonly Schema[])[]): Union['kind'] {
  if (branches.length === 1) return 'branches';
  if (branches.length && branches.every(sharedConstants)) return 'constants';
  const types = distinctTypes(branches.flatMap((parts) => typesOf(parts) ?? []));
  const differ = types.length > 1 || branches.some((parts) => parts.some(hasInputsOfItsOwn));
  return differ ? 'branches' : 'constraints';
}

function hasInputsOfItsOwn(schema: Schema): boolean {
  const { properties, patternProperties, additionalProperties, items, prefixItems, oneOf, anyOf } = schema;
  const { type, const: constant } = schema.assertions;
  const isTypelessConstant = !type && constant !== undefined && typeof constant !== 'string';
  const members = properties ?? patternProperties ?? additionalProperties ?? items ?? prefixItems;
  return isTypelessConstant || Boolean(members ?? oneOf ?? anyOf);
}

function tagValues(branch: Schema, key: string): readonly Json[] | undefined {
  return sharedConstants(propertyParts(partsOf(branch), key));
}

/** OpenAPI's `discriminator`: a branch's own constant, else its `mapping` entry, else its schema's name. */
function declaredTag(branches: readonly Schema[], owner?: Schema): Tag | undefined {
  const discriminator = owner?.source.discriminator;
  const key = asText(discriminator) ?? asText(member(discriminator, 'propertyName'));
  if (key === undefined) return undefined;
  const mapping = member(discriminator, 'mapping');
  const named = (branch: Schema): string[] => {
    const ref = asText(branch.source.$ref);
    const name = ref?.split('/').at(-1);
    const entries = Object.entries(isObject(mapping) ? mapping : {});
    const mapped = entries.filter(([, target]) => target === ref || target === name).map(([value]) => value);
    return mapped.length || name === undefined ? mapped : [name];
  };
  return {
    key,
    values: new Map(branches.map((branch) => [branch, tagValues(branch, key) ?? named(branch)])),
  };
}

function impliedTag(branches: readonly Schema[]): Tag | undefined {
  const [first, second] = branches;
  if (!first || !second) return undefined;
  for (const key of partsOf(first).flatMap(({ properties }) => [...(properties?.keys() ?? [])])) {
    const lists = branches.map((branch) => tagValues(branch, key) ?? []);
    const firstValues = lists[0] ?? [];
    if (lists.every((list) => list.length) && lists.some((list) => !sameJson(list, firstValues))) {
      return { key, values: new Map(branches.map((branch, index) => [branch, lists[index] ?? []])) };
    }
  }
  return undefined;
}
