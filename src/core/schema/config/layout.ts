import { OmniError } from '../../errors.js';
import { asText, isList, isObject, member, textOf, type Json, type JsonObject } from '../../json.js';
import { resolveCommand } from '../../uri/reference.js';
import { cssColor } from './colors.js';

export type LayoutItem = LayoutGroup | LayoutField;

/** CSS lengths. */
export interface Size {
  readonly width?: string;
  readonly minWidth?: string;
  readonly maxWidth?: string;
  readonly height?: string;
  readonly minHeight?: string;
  readonly maxHeight?: string;
}

export interface LayoutGroup {
  readonly items: readonly LayoutItem[];
  readonly horizontal: boolean;
  readonly title?: string;
  readonly border: boolean;
  readonly size: Size;
}

export interface LayoutField {
  readonly key: string;
  readonly place: string;
  readonly hidden: boolean;
  readonly readOnly: boolean;
  /** `button`, `pdf`, `textarea`, `password`, or an input type such as `tel`. */
  readonly variant?: string;
  readonly size: Size;
  /** CSS colours. */
  readonly color?: string;
  readonly background?: string;
  /** The name of a Material icon. */
  readonly icon?: string;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly rounded: boolean;
  readonly filled: boolean;
  /** The URI of the options, and the keys that name an option which is an object. */
  readonly values?: { readonly uri: string; readonly columns: readonly string[] };
  readonly checks: readonly Check[];
}

/** A JavaScript expression over `val` that must be truthy. */
export interface Check {
  readonly source: string;
  readonly place: string;
  readonly message?: string;
  /** It is `!!val`, which marks the field as required and needs no parser. */
  readonly requires: boolean;
}

const DEEPEST_LAYOUT = 50;
const VARIANTS = new Map([
  ['button', 'button'],
  ['pdfviewer', 'pdf'],
  ['pdfpreview', 'pdf'],
  ...['password', 'email', 'search', 'url', 'tel', 'textarea'].map((type) => [type, type] as const),
]);

export function readLayout(layout: Json, place: string): LayoutGroup {
  const item = readItem(isList(layout) ? { items: layout } : layout, place, 0);
  return 'key' in item ? { items: [item], horizontal: false, border: false, size: {} } : item;
}

export function layoutFields(item: LayoutItem): LayoutField[] {
  return 'key' in item ? [item] : item.items.flatMap(layoutFields);
}

function readItem(item: Json, place: string, depth: number): LayoutItem {
  if (depth > DEEPEST_LAYOUT)
    throw new OmniError('limit', `${place}: the layout nests deeper than ${DEEPEST_LAYOUT} levels.`);
  if (isObject(item) && typeof item.field === 'string') return readField(item, item.field, place);
  if (!isObject(item) || !isList(item.items)) {
    throw new OmniError('config', `${place}: a layout item needs a "field" name or a list of "items".`);
  }
  return {
    items: item.items.map((child, index) => readItem(child, `${place}/items/${index}`, depth + 1)),
    horizontal: item.orientation === 'horizontal',
    title: asText(item.title),
    border: isOn(item.border),
    size: readSize(item),
  };
}

function readField(item: JsonObject, key: string, place: string): LayoutField {
  const values = asText(item.values);
  const columns = isList(item.visibleColumns) ? item.visibleColumns.map(textOf) : [];
  const variant = VARIANTS.get(textOf(item.render)) ?? VARIANTS.get(textOf(item.type));
  return {
    key,
    place,
    hidden: isOn(item.hidden),
    readOnly: isOn(item.readonly ?? item.readOnly),
    variant: variant ?? (isOn(item.autogrow) ? 'textarea' : undefined),
    size: readSize(item),
    color: cssColor(item.color),
    background: cssColor(item.bgColor),
    icon: asText(item.icon),
    prefix: asText(item.prefix),
    suffix: asText(item.suffix),
    rounded: isOn(item.rounded),
    filled: isOn(item.filled),
    values: values ? { uri: resolveCommand(values), columns } : undefined,
    checks: readChecks(item.validation ?? [], `${place}/validation`),
  };
}

/** Entries with no rule, such as `{ "type": "vuevalidate" }`, stand in real forms and check nothing. */
function readChecks(validation: Json, place: string): Check[] {
  return (isList(validation) ? validation : [validation]).flatMap((entry, index) => {
    const at = `${place}/${index}`;
    const source = textOf(isObject(entry) ? entry.rule : entry);
    if (!source) return [];
    return {
      source,
      place: `${at}/rule`,
      message: asText(member(entry, 'message')),
      requires: /^\s*!!\s*val[\s;]*$/.test(source),
    };
  });
}

/** Quasar's switches are turned on by an empty string. */
function isOn(flag: Json | undefined): boolean {
  return flag === '' || (Boolean(flag) && flag !== 'false' && flag !== 'none');
}

function readSize(item: JsonObject): Size {
  const length = (...names: string[]): string | undefined => {
    const text = textOf(names.map((name) => item[name]).find((value) => value !== undefined)).trim();
    const [, amount, unit = 'px'] = /^(\d+(?:\.\d+)?)(px|%|r?em|ch|vh|vw)?$/.exec(text) ?? [];
    return amount && amount + unit;
  };
  return {
    width: length('width'),
    minWidth: length('min-width', 'minWidth'),
    maxWidth: length('max-width', 'maxWidth'),
    height: length('height'),
    minHeight: length('min-height', 'minHeight'),
    maxHeight: length('max-height', 'maxHeight'),
  };
}
