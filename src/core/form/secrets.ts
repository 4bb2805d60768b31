import { OmniError } from '../errors.js';
import { copyJson, isList, isNumber, isObject, keysOf, member, type Json } from '../json.js';
import { mergedMetadata } from '../schema/metadata.js';
import { alternativesOf, reachable } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { isSensitive } from '../schema/field-spec.js';
import type { Definition } from './definition.js';

export interface Secret {
  readonly keys: readonly string[];
  readonly value: Json;
}

/**
 * The sensitive values in some data. It goes by the schema and not by the fields, so that a value
 * counts as sensitive if any branch says so, drawn or not.
 */
export function secretsIn({ graph, settingFor }: Definition, data: Json | undefined): Secret[] {
  const search = (
    declared: readonly Schema[],
    value: Json | undefined,
    keys: readonly string[],
  ): Secret[] => {
    if (value === undefined || value === null || !declared.length) return [];
    const schemas = declared.flatMap(possibleSchemas);
    const variant = keys.length === 1 ? settingFor(keys[0]).layout?.variant : undefined;
    const marks = (schema: Schema): boolean =>
      isSensitive(mergedMetadata([schema]), schema.assertions, variant);
    if (schemas.some(marks)) return [{ keys, value }];
    const members = isList(value) ? Object.keys(value) : isObject(value) ? keysOf(value) : [];
    return members.flatMap((key) => {
      const inner = new Set(schemas.flatMap((schema) => memberSchemas(schema, key, isList(value))));
      return search([...inner], member(value, key), [...keys, key]);
    });
  };
  return search([graph.root], data, []);
}

const possible = new WeakMap<Schema, readonly Schema[]>();

function possibleSchemas(schema: Schema): readonly Schema[] {
  let found = possible.get(schema);
  if (!found) possible.set(schema, (found = [...reachable([schema], alternativesOf)]));
  return found;
}

function memberSchemas(schema: Schema, key: string, inList: boolean): Schema[] {
  if (inList) return [schema.prefixItems?.[Number(key)] ?? schema.items ?? []].flat();
  const patterned = (schema.patternProperties ?? [])
    .filter(([pattern]) => pattern.test(key))
    .map(([, found]) => found);
  const named = [schema.properties?.get(key) ?? [], patterned].flat();
  return named.length ? named : [schema.additionalProperties ?? []].flat();
}

const SHORTEST_SECRET = 3;

/** A server may quote what it was sent. Shorter values are left, since they would match ordinary words. */
export function maskSecrets(text: string, secrets: readonly Secret[]): string {
  const leaves = (value: Json | undefined): string[] =>
    isList(value) || isObject(value) ? Object.values(value).flatMap(leaves) : [String(value)];
  return secrets
    .flatMap(({ value }) => leaves(value))
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .reduce((masked, secret) => masked.replaceAll(secret, '•••'), text);
}

export function maskError(error: OmniError, secrets: readonly Secret[]): OmniError {
  if (!secrets.length) return error;
  const mask = (value: unknown): unknown => {
    if (isList(value)) return value.map(mask);
    if (isObject(value)) return Object.fromEntries(keysOf(value).map((key) => [key, mask(value[key])]));
    if (typeof value !== 'string' && !isNumber(value)) return value;
    const masked = maskSecrets(String(value), secrets);
    return masked === String(value) ? value : masked;
  };
  const { code, message, uri, status, outcome } = error;
  const body = mask(copyJson(error.body));
  return new OmniError(code, maskSecrets(message, secrets), { uri, status, body, outcome });
}
