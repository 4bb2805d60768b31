import { dayLimits } from '../../core/dates/day-limits.js';
import { box } from '../frame/box.js';
import { wire } from '../frame/wire.js';
import type { Widget } from '../widget.js';
import { codecSource } from './codec-source.js';
import { dateInput } from './date-input.js';
import { dateStyles } from './date.styles.js';
import { DateEntry } from './entry.js';
import { fieldHolder } from './holder.js';
import { pickerPanel } from './picker-panel.js';
import { PickerPopup } from './picker-popup.js';

const PICKER_NAMES = { date: 'chooseDate', time: 'chooseTime', 'date-time': 'chooseDateTime' } as const;

/** A text box with a picker, since the browser's date inputs take no format and hide text that they cannot read. */
const date: Widget = {
  frame: 'label',
  styles: [dateStyles],
  create: (control) => {
    const { field } = control;
    const source = codecSource(control, () => entry.followCodec());
    const entry: DateEntry = new DateEntry(fieldHolder(control), source);
    const picker = new PickerPopup(control, (close) => pickerPanel(control, entry, close));
    const input = dateInput(control, entry, picker);
    // A limit that cannot be read is reported now, and not only once someone uses the field.
    dayLimits(field);

    return () => {
      const kind = source.kind();
      const codec = source.codec();
      const name = control.say(PICKER_NAMES[kind]);
      const after =
        codec && !field.readOnly ? picker.button(kind === 'time' ? 'clock' : 'calendar', name) : undefined;
      const popup = codec && field.editable ? picker.dialog(name) : undefined;
      return [box(control, input(wire(control)), { after, popup }), source.failure()];
    };
  },
};

export default date;
