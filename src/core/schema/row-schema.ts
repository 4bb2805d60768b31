import { asNumber, asText, isObject, type JsonObject } from '../json.js';
import { cssColor } from './config/colors.js';
import { parseDataPath } from './data-path.js';
import { expand } from './expansion.js';
import { fieldSpec, isSensitive, type FieldSpec } from './field-spec.js';
import { mergedMetadata } from './metadata.js';
import { alternativesOf, annotation, partsOf, reachable, subschemasOf } from './parts.js';
import type { Schema } from './schema.js';

/** PIPEFORCE's `piStyle`, which says how a property looks in a list and means nothing to a form. */
export interface CellStyle {
  readonly hidden?: boolean;
  /** Templates with `${row.x}`: the link of the cell, and its value in place of the row's own. */
  readonly href?: string;
  readonly value?: string;
  readonly maxLength?: number;
  /** A CSS colour. */
  readonly badgeColor?: string;
  /** The keys that lead to the text of a nested value. */
  readonly labelKeys?: readonly string[];
  readonly fixedText?: string;
  readonly opensViewer?: boolean;
}

/** What a schema says of one column. */
export interface ColumnSpec {
  readonly key: string;
  readonly spec: Pick<
    FieldSpec,
    'type' | 'title' | 'description' | 'variant' | 'options' | 'limits' | 'choices' | 'fileNameKey'
  >;
  readonly style: CellStyle;
  /** It is sensitive, or something in it is. */
  readonly sensitive: boolean;
}

/** A column for each property of any branch. The schema describes one row, or else the array of them. */
export function columnSpecs(root: Schema): ColumnSpec[] {
  const row = partsOf(root).find(({ items }) => items)?.items ?? root;
  const holders = new Set([...expansionOf([row]).holders, ...reachable([row], alternativesOf)]);
  const declared = new Map<string, Schema[]>();
  for (const [key, schema] of [...holders].flatMap(({ properties }) => [...(properties ?? [])])) {
    declared.set(key, [...(declared.get(key) ?? []), schema]);
  }
  return [...declared].map(([key, schemas]) => {
    const [first = row, ...others] = schemas;
    const spec = specOf(first);
    const style = readStyle(schemas.flatMap(partsOf));
    const shown = (style.labelKeys ?? []).reduce(membersAt, schemas);
    const isSecret = (schema: Schema): boolean => isSensitive(mergedMetadata([schema]), schema.assertions);
    return {
      key,
      // Each branch of a union may allow other values.
      spec: {
        ...spec,
        choices: spec.choices?.concat(others.flatMap((other) => specOf(other).choices ?? [])),
      },
      style: {
        ...style,
        opensViewer: style.opensViewer && ![...reachable(schemas, subschemasOf)].some(isSecret),
      },
      sensitive: spec.sensitive || [...reachable(shown, subschemasOf)].some(isSecret),
    };
  });
}

function expansionOf(schemas: readonly Schema[]): ReturnType<typeof expand> {
  return expand(schemas, {
    value: undefined,
    required: false,
    matches: () => false,
    picked: () => undefined,
  });
}

function specOf(schema: Schema): FieldSpec {
  return fieldSpec(expansionOf([schema]), { configured: false });
}

/** A label path goes on into each item of an array. */
function membersAt(schemas: readonly Schema[], key: string): Schema[] {
  const around = reachable(schemas, (schema) => [
    ...alternativesOf(schema),
    ...(schema.items ? [schema.items] : []),
  ]);
  return [...around].flatMap(({ properties }) => properties?.get(key) ?? []);
}

function readStyle(parts: readonly Schema[]): CellStyle {
  const written = annotation(
    [...parts, ...parts.flatMap(({ items }) => (items ? partsOf(items) : []))],
    'piStyle',
  );
  const style: JsonObject = isObject(written) ? written : {};
  const isOn = (key: string): boolean => style[key] === true || style[key] === 'true';
  const place = `${parts[0]?.place ?? ''}/piStyle/labelPath`;
  return {
    hidden: isOn('hidden'),
    href: asText(style.href),
    value: asText(style.value),
    maxLength: asNumber(style.maxLength),
    badgeColor: cssColor(style.badgeColor),
    labelKeys: style.labelPath ? parseDataPath(style.labelPath, place).keys : undefined,
    fixedText: asText(style.fixedText),
    opensViewer: isOn('openInViewerOnClick'),
  };
}
