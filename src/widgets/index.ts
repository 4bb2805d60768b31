import { nothing } from 'lit';
import type { Field } from '../core/form/field.js';
import { textOf } from '../core/json.js';
import { isCheckbox, type FieldSpec } from '../core/schema/field-spec.js';
import { checkbox } from './checkbox.js';
import { group } from './group.js';
import { number } from './number.js';
import { select } from './select.js';
import { text, textarea } from './text.js';
import type { Widget } from './widget.js';

/** A widget, or a function that loads it on first use. */
export type WidgetSource = Widget | (() => Promise<{ default: Widget }>);

type Test = (spec: FieldSpec, field: Field) => unknown;

/** A select with more options than this can be searched. */
const LONG_LIST = 30;
const DATE_FORMATS = new Set<unknown>(['date', 'time', 'date-time']);

const json: WidgetSource = () => import('./json.js');

/** A field that can only be `null` asks nothing, and shows its title and description. */
const caption: Widget = { frame: 'section', create: () => () => nothing };

/** A schema that names a sub type need not name the type as well. */
function of(...types: readonly string[]): Test {
  return ({ type }) => type === undefined || types.includes(type);
}

const ofText = of('string');
const ofAmount = of('string', 'number', 'integer');

/** Each sub type, the fields that it suits, and its widget. Any other field gets the plain widget for its type. */
const BY_SUB_TYPE = new Map(
  Object.entries<readonly [Test, WidgetSource]>({
    json: [() => true, json],
    textarea: [(spec, field) => ofText(spec, field) && !spec.choices, textarea],
    texteditor: [ofText, () => import('./rich-text/rich-text.js')],
    color: [ofText, () => import('./color/color.js')],
    signature: [ofText, () => import('./signature/signature.js')],
    currency: [ofAmount, () => import('./numbers/currency.js')],
    slider: [ofAmount, () => import('./numbers/slider.js')],
    rating: [of('integer', 'number'), () => import('./numbers/rating.js')],
    switch: [of('boolean'), () => import('./choices/switch.js')],
    button: [of('boolean'), () => import('./button.js')],
    datetimeperiod: [of('array'), () => import('./date/date-range.js')],
    instanceselect: [of('object', 'array'), () => import('./records/instance-select.js')],
    sourceselect: [of('object', 'array'), () => import('./records/source-select.js')],
    instancereference: [ofText, () => import('./records/instance-reference.js')],
    location: [of('object'), () => import('./location/location.js')],
    media: [ofText, () => import('./file/media.js')],
    table: [({ shape }) => shape === 'array', () => import('./rows/table.js')],
    link: [ofText, () => import('./display/link.js')],
    info: [ofText, () => import('./display/info.js')],
    image: [ofText, () => import('./display/image.js')],
    comparetext: [of('object'), () => import('./display/compare-text.js')],
    threshold: [of('number', 'integer'), () => import('./display/threshold.js')],
    progress: [of('array'), () => import('./display/progress.js')],
    qr: [(spec, field) => ofText(spec, field) && field.readOnly, () => import('./display/qr.js')],
  }),
);

/** Sub types that name a plain widget, or that one reads for itself. */
const PLAIN_SUB_TYPES = new Set(
  'text number integer select multipleselect checkbox list objectlist tablerow group date time datetime password email url search tel pdf'.split(
    ' ',
  ),
);

/** The first line that fits a field decides its plain widget. */
const BY_TYPE: readonly (readonly [Test, WidgetSource])[] = [
  [({ fileNameKey }) => fileNameKey, () => import('./file/file.js')],
  [({ type }, field) => type === 'null' && field.isAbsent && !field.typed.value?.fault, caption],
  [isCheckbox, checkbox],
  [({ type, options }) => type === 'array' && options.tagsInput, () => import('./choices/tags.js')],
  [({ multiple, options }) => multiple && options.checkbox, () => import('./choices/checkbox-group.js')],
  [({ multiple }) => multiple, () => import('./choices/multi-select.js')],
  [
    ({ choices, options }) => choices && (options.radio === true || options.button === true),
    () => import('./choices/radio-group.js'),
  ],
  [
    ({ choices }, field) => choices && (field.loadedChoices.value ?? choices).length > LONG_LIST,
    () => import('./choices/search-select.js'),
  ],
  [({ choices }) => choices, select],
  [displayedAs('tabs'), () => import('./pages/tabs.js')],
  [displayedAs('wizard'), () => import('./pages/wizard.js')],
  [({ shape }) => shape === 'object', group],
  [({ shape }) => shape === 'array', () => import('./rows/list.js')],
  [({ type }) => type === 'number' || type === 'integer', number],
  [
    ({ type, limits }) => type === 'string' && DATE_FORMATS.has(limits.format),
    () => import('./date/date.js'),
  ],
  [
    ({ type, options }, field) => type === 'string' && options.display === 'button' && field.readOnly,
    () => import('./display/url-button.js'),
  ],
  [({ type }) => type === 'string', text],
];

/** A form config's layout wins over OmniSchema's display type. */
function displayedAs(display: string): Test {
  return ({ shape, options }, { parent, form }) =>
    !parent &&
    shape === 'object' &&
    textOf(options.displayType).toLowerCase() === display &&
    !form.config.value?.layout;
}

export function widgetFor(field: Field): WidgetSource {
  const { spec } = field;
  const [suits, own] = BY_SUB_TYPE.get(spec.variant ?? '') ?? [];
  if (own && suits?.(spec, field)) return own;
  if (spec.variant && !own && !PLAIN_SUB_TYPES.has(spec.variant)) warnOfUnknown(spec.variant, field);
  return BY_TYPE.find(([fits]) => fits(spec, field))?.[1] ?? json;
}

const warned = new Set<string>();

function warnOfUnknown(subType: string, { path }: Field): void {
  if (warned.has(subType)) return;
  warned.add(subType);
  console.warn(
    `omni-form: no widget has the sub type "${subType}" (at ${path || 'the root'}), so the plain one is used.`,
  );
}
