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

const json: WidgetSource = () => import('./json.js');

const DATE_FORMATS = new Set<unknown>(['date', 'time', 'date-time']);

/** The first line that fits a field decides its widget. */
const WIDGETS: readonly (readonly [Test, WidgetSource])[] = [
  [({ variant }) => variant === 'json', json],
  [({ variant, type }) => variant === 'button' && type === 'boolean', () => import('./button.js')],
  [({ fileNameKey }) => fileNameKey, () => import('./file/file.js')],
  [isCheckbox, checkbox],
  [({ choices, multiple }) => choices && multiple, () => import('./choices/multi-select.js')],
  [({ choices }) => choices, select],
  [(spec, field) => isPaged(spec, field, 'tabs'), () => import('./pages/tabs.js')],
  [(spec, field) => isPaged(spec, field, 'wizard'), () => import('./pages/wizard.js')],
  [({ shape }) => shape === 'object', group],
  [({ shape, variant }) => shape === 'array' && variant === 'table', () => import('./rows/table.js')],
  [({ shape }) => shape === 'array', () => import('./rows/list.js')],
  [({ type }) => type === 'number' || type === 'integer', number],
  [
    ({ type, limits }) => type === 'string' && DATE_FORMATS.has(limits.format),
    () => import('./date/date.js'),
  ],
  [({ type, variant }) => type === 'string' && variant === 'textarea', textarea],
  [({ type }) => type === 'string', text],
];

/** A form config's layout wins over OmniSchema's display type. */
function isPaged({ shape, options }: FieldSpec, { parent, form }: Field, display: string): boolean {
  return (
    !parent &&
    shape === 'object' &&
    textOf(options.displayType).toLowerCase() === display &&
    !form.config.value?.layout
  );
}

export function widgetFor(field: Field): WidgetSource {
  const { spec } = field;
  return WIDGETS.find(([fits]) => fits(spec, field))?.[1] ?? json;
}
