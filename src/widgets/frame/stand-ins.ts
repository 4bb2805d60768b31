import { nothing } from 'lit';
import type { Widget } from '../widget.js';
import { readOnlyBox } from './box.js';

/** For a sensitive value that is read-only. The value itself is not in the page until it is asked for. */
export const masked: Widget = {
  frame: 'label',
  create: (control) => () => readOnlyBox(control, '••••••••'),
};

/** For a field whose branch picker says all there is to say, or has not been used yet. */
export const pickerOnly: Widget = {
  frame: 'set',
  create: () => () => nothing,
};
