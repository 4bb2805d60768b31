import { sameJson, type Json, type JsonType } from '../json.js';
import {
  alternativesOf,
  evidentTypes,
  forbids,
  offersNull,
  partsOf,
  reachable,
  sharedConstants,
  typesOf,
} from './parts.js';
import type { Schema } from './schema.js';
import { tagOf, type Tag } from './tags.js';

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
  /** Its branches add fields to one object, and several of them may be filled in at once. */
  readonly combines: boolean;
}

const unions = new WeakMap<readonly Schema[], Union>();

export function unionOf(list: readonly Schema[], owner?: Schema): Union {
  let union = unions.get(list);
  if (!union) {
    const possible = list.filter((branch) => !forbids(branch));
    const branches = possible.filter((branch) => !allowsOnlyNull(branch));
    const nullable = [...reachable(possible, alternativesOf)].some(offersNull);
    const kind = kindOf(branches, owner);
    const tag = kind === 'branches' ? tagOf(branches, owner) : undefined;
    const combines = list === owner?.anyOf && !tag && canCombine(branches, owner);
    unions.set(list, (union = { list, kind, branches, nullable, tag, combines }));
  }
  return union;
}

/** Models with required fields, under a bare `anyOf`, are how generators write "one of these". */
function canCombine(branches: readonly Schema[], owner: Schema): boolean {
  const extendsOwner = Boolean(owner.properties ?? owner.assertions.type);
  const sources = new Map<string, Json>();
  const agrees = ([key, { source }]: [string, Schema]): boolean =>
    sameJson(sources.get(key) ?? source, sources.set(key, source).get(key));
  const isOpen = ({
    required,
    properties = new Map(),
    additionalProperties,
    unevaluatedProperties,
  }: Schema): boolean =>
    !(additionalProperties ?? unevaluatedProperties)?.never &&
    (extendsOwner || !required?.length) &&
    [...properties].every(agrees);
  return branches
    .map(partsOf)
    .every((parts) => parts.some(({ properties }) => properties) && parts.every(isOpen));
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

export function allowsOnlyNull(schema: Schema): boolean {
  const parts = partsOf(schema);
  const constants = sharedConstants(parts);
  if (constants?.length) return constants.every((value) => value === null);
  return typesOf(parts)?.every((type) => type === 'null') ?? false;
}

function kindOf(branches: readonly Schema[], owner?: Schema): Union['kind'] {
  if (branches.length === 1 || owner?.source.discriminator) return 'branches';
  if (branches.length && branches.every((branch) => sharedConstants(partsOf(branch)))) return 'constants';
  const differ = typesAmong(branches).length > 1 || branches.flatMap(partsOf).some(hasInputsOfItsOwn);
  return differ ? 'branches' : 'constraints';
}

export function typesAmong(branches: readonly Schema[]): JsonType[] {
  return distinctTypes(branches.flatMap((branch) => evidentTypes(branch) ?? []));
}

function hasInputsOfItsOwn(schema: Schema): boolean {
  const { properties, patternProperties, additionalProperties, items, prefixItems, oneOf, anyOf } = schema;
  const members = properties ?? patternProperties ?? additionalProperties ?? items ?? prefixItems;
  return Boolean(members ?? oneOf ?? anyOf);
}
