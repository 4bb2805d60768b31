import { isList } from '../../json.js';
import type { Schema } from '../schema.js';
import type { Keyword } from './keyword.js';
import type { Site } from './site.js';

export type OpenSchema = { -readonly [Key in keyof Schema]: Schema[Key] };

type Build = (site: Site) => Schema;

/** Adds a keyword to `schema` if it is about subschemas or members, and says whether it was. */
export function readApplicator(keyword: Keyword, schema: OpenSchema, build: Build): boolean {
  const { name, value } = keyword;
  switch (name) {
    case 'allOf':
    case 'anyOf':
    case 'oneOf':
    case 'prefixItems':
      schema[name] = keyword.listed().map(build);
      break;
    case 'not':
    case 'if':
    case 'then':
    case 'else':
    case 'additionalProperties':
    case 'unevaluatedProperties':
    case 'propertyNames':
    case 'unevaluatedItems':
    case 'contains':
      schema[name] = build(keyword.single());
      break;
    case 'minContains':
    case 'maxContains':
      schema[name] = keyword.count();
      break;
    case 'items':
      if (isList(value)) schema.prefixItems = keyword.listed().map(build);
      else schema.items = build(keyword.single());
      break;
    case 'additionalItems':
      if (isList(schema.source.items)) schema.items = build(keyword.single());
      break;
    case 'properties':
      schema.properties = keyword.named(build);
      addRequired(schema, flaggedRequired(schema.properties));
      break;
    case 'patternProperties':
      schema.patternProperties = [...keyword.named(build)].map(([text, one]) => [keyword.pattern(text), one]);
      break;
    case 'required':
      if (typeof value !== 'boolean') addRequired(schema, keyword.names());
      break;
    case 'dependencies':
    case 'dependentRequired':
    case 'dependentSchemas':
      readDependencies(keyword, schema, build);
      break;
    default:
      return false;
  }
  return true;
}

/** Draft 3 put `required: true` on the property itself, and people still do. */
function flaggedRequired(properties: ReadonlyMap<string, Schema>): string[] {
  const keys: string[] = [];
  properties.forEach(({ source }, key) => source.required === true && keys.push(key));
  return keys;
}

function addRequired(schema: OpenSchema, keys: readonly string[]): void {
  if (keys.length > 0) schema.required = schema.required ? [...new Set([...schema.required, ...keys])] : keys;
}

function readDependencies(keyword: Keyword, schema: OpenSchema, build: Build): void {
  const required = new Map(schema.dependentRequired);
  const schemas = new Map(schema.dependentSchemas);
  for (const [key, site] of keyword.named((member) => member)) {
    const listsNames =
      keyword.name === 'dependencies' ? isList(site.value) : keyword.name === 'dependentRequired';
    if (listsNames) required.set(key, [...(required.get(key) ?? []), ...keyword.names(site.value)]);
    else schemas.set(key, both(schemas.get(key), build(site)));
  }
  if (required.size > 0) schema.dependentRequired = required;
  if (schemas.size > 0) schema.dependentSchemas = schemas;
}

function both(first: Schema | undefined, second: Schema): Schema {
  return first ? { source: {}, place: second.place, assertions: {}, allOf: [first, second] } : second;
}
