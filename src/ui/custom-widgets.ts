import type { Json, JsonObject, JsonType } from '../core/json.js';
import { announceSettings, shared } from './settings.js';

/** What a field is, whichever dialect its schema is written in. */
export interface FieldDescription {
  /** Its JSON Pointer. */
  readonly path: string;
  readonly type: JsonType | undefined;
  readonly format: string | undefined;
  /** Its `metadata`, with the keys in camel case. */
  readonly options: JsonObject;
}

/** One field as its widget sees it. The widget is drawn again when something that it has read here changes. */
export interface WidgetControl extends FieldDescription {
  /** Give this to the element that the label names. */
  readonly id: string;
  readonly title: string;
  readonly placeholder: string | undefined;
  readonly locale: string;
  /** Never change it in place; call `set`. */
  readonly value: Json | undefined;
  /** The options on offer, if the schema lists any. */
  readonly choices: readonly { value: Json; label: string; disabled?: boolean }[] | undefined;
  readonly required: boolean;
  readonly readOnly: boolean;
  readonly disabled: boolean;
  /** The message that is on show. */
  readonly error: string | undefined;
  /** For `aria-describedby`. */
  readonly describedBy: string | undefined;
  /** `undefined` clears the field. Input that cannot be read is passed with a `fault`, which blocks submit. */
  set(value: Json | undefined, typed?: { text: string; fault?: string }): void;
}

/** Draws one kind of field. */
export interface Widget<Control = WidgetControl> {
  /**
   * How the field's title and message are put around it; `label` unless given.
   * - `label`: a label above one control, which takes `control.id`.
   * - `inline`: a label after the control, as with a checkbox.
   * - `set`: a title above several controls that make one value, as with radio buttons.
   * - `section`: a heading above other fields.
   * - `none`: no title; the widget names itself.
   */
  readonly frame?: 'label' | 'inline' | 'set' | 'section' | 'none';
  /** CSS for the form's shadow root, as text or from Lit's `css`. */
  readonly styles?: readonly (string | { readonly cssText: string })[];
  /**
   * Called once for a field. The function that it returns gives a DOM node or a Lit template, and is called
   * again whenever something that it has read changes. State that must outlast that lives in the closure.
   */
  create(control: Control): () => unknown;
}

export interface CustomWidget {
  readonly when: string | ((field: FieldDescription) => boolean);
  readonly widget: Widget;
}

/**
 * Draws the fields with this `sub_type` or `custom_type`, or those that pass this test, with your own widget.
 * It wins over the built-in widgets and over those registered earlier.
 */
export function registerWidget(when: CustomWidget['when'], widget: Widget): void {
  if (
    !['string', 'function'].includes(typeof when) ||
    typeof (widget as Partial<Widget> | undefined)?.create !== 'function'
  ) {
    throw new TypeError('registerWidget takes a sub type or a test, and an object with a create function.');
  }
  shared.widgets = [{ when, widget }, ...shared.widgets];
  announceSettings();
}
