import type { CSSResult } from 'lit';
import type { Control } from './frame/control.js';

/** Draws one kind of field. */
export interface Widget {
  /**
   * How the field's title and message are put around it.
   * - `label`: a label above one control, which takes `control.id`.
   * - `inline`: a label after the control, as with a checkbox.
   * - `set`: a title above several controls that make one value, as with radio buttons.
   * - `section`: a heading above other fields, which show their own messages.
   * - `none`: no title; the widget names itself.
   */
  readonly frame: 'label' | 'inline' | 'set' | 'section' | 'none';
  readonly styles?: readonly CSSResult[];
  /**
   * Called once for a field. The function that it returns draws the field, and is called again whenever a
   * signal that it has read changes. State that must outlast a redraw lives in the closure.
   */
  create(control: Control): () => unknown;
}
