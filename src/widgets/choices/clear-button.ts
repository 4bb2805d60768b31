import { nothing } from 'lit';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../frame/control.js';

/** For a control that cannot be emptied by deleting its text. It is there only while it has something to do. */
export function clearButton(control: Control): unknown {
  if (!canClear(control)) return nothing;
  const label = control.say('clearNamed', { name: control.name });
  return iconButton({ icon: 'close', label, run: () => clear(control) });
}

export function canClear({ field, value }: Control): boolean {
  return field.editable && value !== undefined && value !== null && value !== '';
}

/** The button that was pressed goes away, so the focus returns to the control. */
export function clear(control: Control): void {
  control.set(undefined);
  void control.view.focus(control.field);
}
