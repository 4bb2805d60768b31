import { textOf } from '../../core/json.js';
import type { Widget } from '../widget.js';
import { anchor, anchorStyles } from './anchor.js';
import { shown, shownStyles } from './shown.js';

/** A read-only URL, as a button that opens it. */
const urlButton: Widget = {
  frame: 'set',
  styles: [shownStyles, anchorStyles],
  create: (control) => () => {
    const text = control.fill(control.words(textOf(control.options.linkText))) || undefined;
    return shown(control, anchor(control, { address: textOf(control.value).trim(), text, isButton: true }));
  },
};

export default urlButton;
