import { asText, type JsonObject } from '../../json.js';

/** Drafts up to 7 read alike, but for `id`. A schema that declares none may mix all spellings. */
export type Draft = 4 | 7 | 2019 | 2020 | 'mixed';

const DECLARATIONS: readonly (readonly [RegExp, Draft])[] = [
  [/json-schema\.org\/draft-0[34]\//, 4],
  [/json-schema\.org\/draft-0[67]\//, 7],
  [/json-schema\.org\/draft\/2019-09\//, 2019],
  [/json-schema\.org\/draft\/2020-12\//, 2020],
];

const INTRODUCED = new Map([
  ['$dynamicRef', 2020],
  ['prefixItems', 2020],
  ['$recursiveRef', 2019],
  ['dependentRequired', 2019],
  ['dependentSchemas', 2019],
  ['minContains', 2019],
  ['maxContains', 2019],
  ['unevaluatedItems', 2019],
  ['unevaluatedProperties', 2019],
]);

export function declaredDraft(source: JsonObject): Draft | undefined {
  const uri = asText(source.$schema);
  return uri === undefined ? undefined : DECLARATIONS.find(([pattern]) => pattern.test(uri))?.[1];
}

export function knowsKeyword(draft: Draft, keyword: string): boolean {
  return draft === 'mixed' || draft >= (INTRODUCED.get(keyword) ?? 0);
}

/** Up to draft 7, a `$ref` silences the keywords beside it. */
export function isBareReference(source: JsonObject, draft: Draft): boolean {
  return (draft === 4 || draft === 7) && typeof source.$ref === 'string';
}

export function identifierOf(source: JsonObject, draft: Draft): string | undefined {
  return asText(source.$id) ?? (draft === 4 || draft === 'mixed' ? asText(source.id) : undefined);
}
