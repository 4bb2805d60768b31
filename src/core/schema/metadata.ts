import { asText, isObject, textOf, type Json, type JsonObject } from '../json.js';
import { readEach, readFieldRule, readOptionRule, type FieldRule, type OptionRule } from './conditions.js';
import { parseDataPath, type DataPath } from './data-path.js';
import type { Schema } from './schema.js';

/** A name for `{{name}}`: a fixed text, or the value at a path. */
export interface Variable {
  readonly name: string;
  readonly path?: DataPath;
  readonly text: string;
}

/** OmniSchema's `metadata` in one spelling. */
export interface Metadata {
  /** Every key in camel case: `textarea_rows` and `Textarea_rows` are both `textareaRows`. */
  readonly options: JsonObject;
  /** The sub type in lower case, without `-` or `_`, and with its aliases resolved. */
  readonly variant?: string;
  readonly rules?: readonly FieldRule[];
  readonly optionRules?: readonly OptionRule[];
  readonly variables?: readonly Variable[];
  /** Why rules were left out that could not be read. */
  readonly faults?: readonly string[];
}

const ALIASES = new Map([
  ['multipleselectdropdown', 'multipleselect'],
  ['booleanconfirm', 'checkbox'],
  ['omniselect2', 'instanceselect'],
]);

const NONE: Metadata = { options: {} };
const known = new WeakMap<Schema, Metadata>();

export function variantName(spelling: string): string {
  const name = spelling.toLowerCase().replace(/[-_\s]/g, '');
  return ALIASES.get(name) ?? name;
}

export function metadataOf(schema: Schema): Metadata {
  const { metadata, sub_type: subType, subtype } = schema.source;
  if (!metadata && !subType && !subtype) return NONE;
  let found = known.get(schema);
  if (!found) {
    found = read(isObject(metadata) ? metadata : {}, subType ?? subtype, `${schema.place}/metadata`);
    known.set(schema, found);
  }
  return found;
}

/** Leaves out a formula that cannot be compiled, so that its field can be filled in by hand. */
export function dropFormula(schema: Schema, fault: string): void {
  const found = metadataOf(schema);
  known.set(schema, {
    ...found,
    options: { ...found.options, calculate: undefined },
    faults: join(found.faults, [fault]),
  });
}

/** The first schema wins an option; conditions add up. */
export function mergedMetadata(schemas: readonly Schema[]): Metadata {
  return schemas.map(metadataOf).reduce(merge, NONE);
}

function merge(outer: Metadata, inner: Metadata): Metadata {
  if (outer === NONE || inner === NONE) return outer === NONE ? inner : outer;
  return {
    options: { ...inner.options, ...outer.options },
    variant: outer.variant ?? inner.variant,
    rules: join(outer.rules, inner.rules),
    optionRules: join(outer.optionRules, inner.optionRules),
    variables: join(outer.variables, inner.variables),
    faults: join(outer.faults, inner.faults),
  };
}

function join<T>(a?: readonly T[], b?: readonly T[]): readonly T[] | undefined {
  return a && b ? [...a, ...b] : (a ?? b);
}

function read(metadata: JsonObject, subTypeBeside: Json | undefined, place: string): Metadata {
  const options = Object.fromEntries(Object.entries(metadata).map(([key, value]) => [camelCase(key), value]));
  const { conditionalRendering: rules, conditionalOptions: optionRules, variables } = options;
  const variant = [options.subType, options.subtype, subTypeBeside, options.customType]
    .map(asText)
    .find(Boolean);
  const faults: string[] = [];
  return {
    options,
    variant: variant && variantName(variant),
    rules: rules ? readEach(rules, `${place}/conditional_rendering`, readFieldRule, faults) : undefined,
    optionRules: optionRules
      ? readEach(optionRules, `${place}/conditional_options`, readOptionRule, faults)
      : undefined,
    variables: variables ? readVariables(variables, `${place}/variables`, faults) : undefined,
    faults: faults.length ? faults : undefined,
  };
}

export function readVariables(variables: Json, place: string, faults?: string[]): Variable[] {
  return readEach(
    variables,
    place,
    ({ name, path, value }, at) => ({
      name: textOf(name),
      path: path ? parseDataPath(path, `${at}/path`) : undefined,
      text: textOf(value),
    }),
    faults,
  );
}

function camelCase(key: string): string {
  return (
    key.charAt(0).toLowerCase() + key.slice(1).replace(/_([a-z])/g, (_, first: string) => first.toUpperCase())
  );
}
