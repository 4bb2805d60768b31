import { sameJson, typeOf, type Json, type JsonType } from '../json.js';
import type { Schema } from './schema.js';

const flattened = new WeakMap<Schema, readonly Schema[]>();

/** A schema and all that always applies with it, through `$ref` and `allOf`; the outermost comes first. */
export function partsOf(schema: Schema): readonly Schema[] {
  if (!schema.ref && !schema.allOf) return [schema];
  let parts = flattened.get(schema);
  if (!parts) {
    parts = [...new Set([schema, ...includesOf(schema).flatMap(partsOf)])];
    flattened.set(schema, parts);
  }
  return parts;
}

export function includesOf({ ref, allOf = [] }: Schema): readonly Schema[] {
  return ref ? [ref, ...allOf] : allOf;
}

/** The first schema that has this annotation decides it. */
export function annotation(schemas: readonly Schema[], keyword: string): Json | undefined {
  for (const { source } of schemas) if (source[keyword] !== undefined) return source[keyword];
  return undefined;
}

/** The types that all of these schemas allow, or nothing when none of them names a type. */
export function typesOf(schemas: readonly Schema[]): readonly JsonType[] | undefined {
  let common: readonly JsonType[] | undefined;
  for (const { assertions } of schemas) {
    const { type } = assertions;
    if (type) common = common ? sharedTypes(common, type) : type;
  }
  return common;
}

function sharedTypes(a: readonly JsonType[], b: readonly JsonType[]): JsonType[] {
  const allows = (types: readonly JsonType[], type: JsonType): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return [...new Set([...a, ...b])].filter((type) => allows(a, type) && allows(b, type));
}

/** The values that `const` or `enum` allows. */
export function constantsOf({ assertions }: Schema): readonly Json[] | undefined {
  return assertions.const === undefined ? assertions.enum : [assertions.const];
}

/** The values that all of these schemas allow, or nothing when none of them lists any. */
export function sharedConstants(schemas: readonly Schema[]): readonly Json[] | undefined {
  const [first, ...rest] = schemas.map(constantsOf).filter((list) => list !== undefined);
  return first?.filter((value) => rest.every((list) => list.some((other) => sameJson(value, other))));
}

/** The types of the values that a schema allows, as far as it says or shows them. */
export function evidentTypes(schema: Schema): readonly JsonType[] | undefined {
  const parts = partsOf(schema);
  return typesOf(parts) ?? sharedConstants(parts)?.map(typeOf);
}

/** It names `null` among its types or values. */
export function offersNull(schema: Schema): boolean {
  const { nullable, assertions } = schema;
  return (
    Boolean(nullable ?? assertions.type?.includes('null')) || Boolean(constantsOf(schema)?.includes(null))
  );
}

/** No value fits: `false`, or `{ "not": {} }` as Zod writes it. */
export function forbids(schema: Schema): boolean {
  return partsOf(schema).some(
    ({ never, not }) => never ?? (not && !not.never && !Object.keys(not.source).length),
  );
}

/** What these schemas say about one of their properties. */
export function propertyParts(schemas: readonly Schema[], key: string): Schema[] {
  return schemas.flatMap(({ properties }) => {
    const property = properties?.get(key);
    return property ? partsOf(property) : [];
  });
}

/** The schemas that may apply to the same value as this one. */
export function alternativesOf(schema: Schema): Schema[] {
  const { anyOf = [], oneOf = [], dependentSchemas } = schema;
  return [
    ...includesOf(schema),
    ...anyOf,
    ...oneOf,
    ...(dependentSchemas?.values() ?? []),
    schema.then,
    schema.else,
  ].filter((found) => found !== undefined);
}

/** The schemas that may describe a field at or below this one's. */
export function subschemasOf(schema: Schema): Schema[] {
  const { properties, patternProperties = [], prefixItems = [] } = schema;
  return [
    ...alternativesOf(schema),
    ...(properties?.values() ?? []),
    ...patternProperties.map(([, found]) => found),
    ...prefixItems,
    schema.additionalProperties,
    schema.items,
  ].filter((found) => found !== undefined);
}

export function reachable(from: readonly Schema[], next: (schema: Schema) => readonly Schema[]): Set<Schema> {
  const seen = new Set(from);
  for (const schema of seen) for (const found of next(schema)) seen.add(found);
  return seen;
}

const recursive = new WeakMap<Schema, boolean>();

export function containsItself(schema: Schema): boolean {
  let found = recursive.get(schema);
  if (found === undefined) {
    found = reachable(subschemasOf(schema), subschemasOf).has(schema);
    recursive.set(schema, found);
  }
  return found;
}
