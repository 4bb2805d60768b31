import { asText, type Json } from '../json.js';
import { partsOf, propertyParts, sharedConstants } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { allowsOnlyNull } from '../schema/unions.js';

/** What a branch may say beside `required` and still do nothing but require. */
const HARMLESS = new Set(['required', 'type', 'title', 'description', '$comment', '$ref']);

export function listsConstants(branches: readonly Schema[]): boolean {
  return branches.every((branch) => sharedConstants(partsOf(branch)) !== undefined || allowsOnlyNull(branch));
}

/** The only values that a schema allows for one of its properties, if it lists them. */
export function constantsOfProperty(schema: Schema, key: string): readonly Json[] | undefined {
  return sharedConstants(propertyParts(partsOf(schema), key));
}

export function titleOfProperty(schemas: readonly Schema[], key: string): string {
  const parts = propertyParts(schemas.flatMap(partsOf), key);
  return parts.map(({ source }) => asText(source.title)).find(Boolean) ?? key;
}

/** The keys that a schema requires, if it does nothing else. */
export function onlyRequiredKeys(schema: Schema): string[] | undefined {
  const parts = partsOf(schema);
  const plain = parts.every(({ source }) => Object.keys(source).every((keyword) => HARMLESS.has(keyword)));
  return plain ? parts.flatMap(({ required = [] }) => required) : undefined;
}

/** One key for each branch, if each does nothing but require one. */
export function alternativeKeys(branches: readonly Schema[]): string[] | undefined {
  const keys = branches.map(onlyRequiredKeys);
  return keys.length > 1 && keys.every((one): one is string[] => one?.length === 1) ? keys.flat() : undefined;
}
