import { asText } from '../../core/json.js';
import { variantName } from '../../core/schema/metadata.js';
import type { CustomWidget } from '../../ui/custom-widgets.js';
import type { WidgetSource } from '../index.js';
import type { Control } from './control.js';

const slotted: WidgetSource = () => import('../slotted.js');

/** The element that the host has slotted in for a field, else the widget that it has registered for it. */
export function hostWidgetFor(control: Control): WidgetSource | undefined {
  const { host, customWidgets } = control.view;
  if (host.slotted.value.size && host.slotted.value.has(control.path)) return slotted;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- it is handed a Control, and asks for less
  return customWidgets.value.find(({ when }) => isFor(when, control))?.widget;
}

function isFor(when: CustomWidget['when'], control: Control): boolean {
  if (typeof when === 'function') return when(control);
  const names = [control.field.spec.variant, asText(control.options.customType)];
  return names.some((name) => name !== undefined && variantName(name) === variantName(when));
}
