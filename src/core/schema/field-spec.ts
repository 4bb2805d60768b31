import { asText, isNumber, member, textOf, typeOf, type Json, type JsonType } from '../json.js';
import { choicesOf, type Choice } from './choices.js';
import type { LayoutField } from './config/layout.js';
import { expand, schemasOf, type Expansion } from './expansion.js';
import { arrayMembers } from './members.js';
import { mergedMetadata, type Metadata } from './metadata.js';
import { annotation, typesOf } from './parts.js';
import type { Assertions, Schema } from './schema.js';
import { distinctTypes } from './unions.js';

/** All that a widget needs to know of a field's schemas and config, whatever their dialect. */
export interface FieldSpec extends Metadata {
  /** Absent when the schema does not settle on one. */
  readonly type?: JsonType;
  /** An `object` or `array` has a field for each member; a `value` is edited whole. */
  readonly shape: 'value' | 'object' | 'array';
  readonly title?: string;
  readonly description?: string;
  readonly placeholder?: string;
  readonly default?: Json;
  readonly nullable: boolean;
  readonly readOnly: boolean;
  /** Kept out of drafts and errors, and masked when read-only. */
  readonly sensitive: boolean;
  /** The tightest of each. */
  readonly limits: Assertions;
  /** The options, without `null`. With `multiple`, the value is a list of them. */
  readonly choices?: readonly Choice[];
  readonly multiple: boolean;
  /** For a content reference: the key that holds the file's name. */
  readonly fileNameKey?: string;
  /** What the form config says of this field. */
  readonly layout?: LayoutField;
}

/** What a form config adds to a field. */
export interface Setting {
  readonly layout?: LayoutField;
  /** There is a PIPEFORCE form config, whose conventions then hold. */
  readonly configured: boolean;
}

/** Sub types whose object or array is one value to the user. */
const WHOLE_VALUES = new Set([
  'multipleselect',
  'datetimeperiod',
  'instanceselect',
  'sourceselect',
  'location',
  'comparetext',
  'progress',
  'json',
]);
const LONGEST_SINGLE_LINE = 50;

export function fieldSpec(expansion: Expansion, { layout, configured }: Setting): FieldSpec {
  const schemas = schemasOf(expansion);
  const metadata = mergedMetadata(schemas);
  const style = annotation(schemas, 'piStyle');
  // A hidden column that a list makes up from a template is no part of the record.
  const isMadeUp = member(style, 'hidden') && member(style, 'value');
  const options = isMadeUp ? { ...metadata.options, hidden: true } : metadata.options;
  const limits = tightest(schemas);
  const own = choicesOf(expansion);
  const type = soleType(typesOf(schemas)) ?? (own ? typeOfChoices(own) : impliedType(schemas, limits));
  const item = type === 'array' && !own ? itemExpansion(expansion) : undefined;
  // A multi-select cannot hold an option twice.
  const repeats =
    limits.uniqueItems === false && !(metadata.variant ?? options.checkbox ?? options.tagsInput);
  const itemChoices = item && !repeats ? choicesOf(item) : undefined;
  const fileNameKey = contentReferenceKey(item ?? expansion);
  const choices = (own ?? itemChoices ?? (layout?.values ? [] : undefined))?.filter(
    ({ value }) => value !== null,
  );
  const isLongText =
    configured && type === 'string' && !limits.format && (limits.maxLength ?? 0) > LONGEST_SINGLE_LINE;
  const variant = layout?.variant ?? metadata.variant ?? (isLongText ? 'textarea' : undefined);
  const isWhole = Boolean(choices ?? fileNameKey) || WHOLE_VALUES.has(variant ?? '');
  // A branch's title names it in the picker, not the field.
  const naming = expansion.branchings.length ? expansion.always : schemas;
  return {
    options,
    rules: metadata.rules,
    optionRules: metadata.optionRules,
    variables: metadata.variables,
    faults: metadata.faults,
    type,
    variant,
    shape: isWhole ? 'value' : shapeOf(type, schemas, expansion),
    title: asText(annotation(naming, 'title')),
    description: asText(annotation(schemas, 'description') ?? options.description ?? options.helpMessage),
    placeholder: asText(options.placeholder ?? annotation(schemas, 'placeholder')),
    default: annotation(schemas, 'default'),
    nullable: expansion.nullable,
    readOnly: [
      annotation(schemas, 'readOnly'),
      layout?.readOnly,
      options.mappedValue,
      options.calculate,
    ].some(Boolean),
    sensitive: isSensitive(metadata, limits, variant),
    limits,
    choices,
    multiple: type === 'array' && !own && Boolean(choices ?? fileNameKey),
    fileNameKey,
    layout,
  };
}

/** For a stored value of the wrong type, which only a JSON editor can show as it is. */
export function asRawJson(spec: FieldSpec): FieldSpec {
  return { ...spec, shape: 'value', variant: 'json' };
}

/** A boolean with titles, or with `null` listed as a third answer, is a choice. One that must be `true` is not. */
export function isCheckbox({ type, choices, nullable }: FieldSpec): boolean {
  const isPlain = ({ value, label }: Choice): boolean => label === textOf(value);
  return type === 'boolean' && (!choices || (choices.every(isPlain) && !(nullable && choices.length > 1)));
}

export function isSensitive(
  { options, variant }: Metadata,
  { format }: Assertions,
  drawnAs?: string,
): boolean {
  return options.privacySensitive === true || [variant, format, drawnAs].includes('password');
}

function soleType(types: readonly JsonType[] = []): JsonType | undefined {
  const [type, other] = types.length > 1 ? distinctTypes(types) : types;
  return other ? undefined : type;
}

function typeOfChoices(choices: readonly Choice[]): JsonType | undefined {
  return soleType(choices.map(({ value }) => typeOf(value)));
}

function impliedType(schemas: readonly Schema[], limits: Assertions): JsonType | undefined {
  if (typesOf(schemas)) return undefined;
  if (schemas.some((s) => s.properties ?? s.patternProperties ?? s.additionalProperties)) return 'object';
  if (schemas.some((s) => s.items ?? s.prefixItems)) return 'array';
  if ((limits.format ?? limits.pattern ?? limits.minLength ?? limits.maxLength) !== undefined)
    return 'string';
  if ((limits.minimum ?? limits.maximum ?? limits.multipleOf) !== undefined) return 'number';
  const example = annotation(schemas, 'default') ?? null;
  return isNumber(example) ? 'number' : typeof example === 'object' ? undefined : typeOf(example);
}

/** An object or array that describes no member is edited as JSON. */
function shapeOf(
  type: JsonType | undefined,
  schemas: readonly Schema[],
  { branchings }: Expansion,
): FieldSpec['shape'] {
  if (type === 'array') return schemas.some((s) => s.items ?? s.prefixItems) ? 'array' : 'value';
  const hasMembers = (s: Schema): unknown =>
    s.properties ?? s.patternProperties ?? s.additionalProperties ?? s.required?.length ?? s.if;
  const branches = branchings.some(({ chosen, follows }) => !chosen || follows !== undefined);
  return type === 'object' && (branches || schemas.some(hasMembers)) ? 'object' : 'value';
}

/** The schemas of an array's items, when they are the same for every item. */
function itemExpansion(array: Expansion): Expansion | undefined {
  const { positions, row } = arrayMembers(array);
  if (positions.length || !row) return undefined;
  const item = expand(row.schemas, {
    value: undefined,
    required: false,
    matches: () => false,
    picked: () => undefined,
  });
  return item.varies ? undefined : item;
}

function contentReferenceKey({ holders }: Expansion): string | undefined {
  const has = (key: string): boolean => holders.some(({ properties }) => properties?.has(key));
  const isReference =
    has('content') && has('contentType') && (has('contentEncoding') || has('contentLength'));
  return isReference ? ['name', 'filename'].find(has) : undefined;
}

const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'] as const;
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'] as const;

function tightest(schemas: readonly Schema[]): Assertions {
  const all = schemas.map(({ assertions }) => assertions);
  if (all.length < 2) return all[0] ?? {};
  const limits = all.reduce((outer, inner) => ({ ...inner, ...outer }));
  const stated = (name: (typeof LOWER_LIMITS | typeof UPPER_LIMITS)[number]): number[] =>
    all.flatMap((assertions) => assertions[name] ?? []);
  for (const name of LOWER_LIMITS) if (name in limits) limits[name] = Math.max(...stated(name));
  for (const name of UPPER_LIMITS) if (name in limits) limits[name] = Math.min(...stated(name));
  return limits;
}
