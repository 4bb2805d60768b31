import { html, nothing } from 'lit';
import { allows, dayLimits } from '../../core/dates/day-limits.js';
import { endsBeforeStart, spellingOf } from '../../core/dates/stored-dates.js';
import { isList, textOf } from '../../core/json.js';
import { box } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { attributes, type Attributes } from '../frame/wire.js';
import type { Widget } from '../widget.js';
import { codecSource } from './codec-source.js';
import { dateInput } from './date-input.js';
import { dateStyles } from './date.styles.js';
import { DateEntry } from './entry.js';
import { periodHolder } from './period-holder.js';
import { periodPanel, type Period } from './period-panel.js';
import { periodStyles } from './period.styles.js';
import { PickerPopup } from './picker-popup.js';

/** Two text boxes, and one calendar for both. */
const dateRange: Widget = {
  frame: 'set',
  styles: [dateStyles, periodStyles],
  create: (control) => {
    const { field, id } = control;
    const source = codecSource(control, () => period.forEach((entry) => entry.followCodec()));
    const period: Period = [
      new DateEntry(periodHolder(control, 0), source),
      new DateEntry(periodHolder(control, 1), source),
    ];
    const picker = new PickerPopup(control, (close) => periodPanel(control, period, close));
    const inputs = period.map((entry) => dateInput(control, entry, picker));
    // A limit that cannot be read is reported now, and not only once someone uses the field.
    dayLimits(field);

    return () => {
      const { value } = control;
      const codec = source.codec();
      const wrong = wrongEnds(control, period);
      const ends = inputs.map((input, index) => {
        const own = index ? `${id}-end` : id;
        return html`<label class="period-end">
          <span id="${own}-name">${control.say(index ? 'periodEnd' : 'periodStart')}</span>
          ${input(attributes(wiring(control, own, wrong[index])))}
        </label>`;
      });
      const name = control.say('choosePeriod');
      const after = codec && !field.readOnly ? picker.button('calendar', name) : undefined;
      const popup = codec && field.editable ? picker.dialog(name) : undefined;
      const text = html`<div class=${codec?.clock ? 'period with-clock' : 'period'}>${ends}</div>`;
      const surplus =
        isList(value) && value.length > 2 ? html`<code class="period-raw">${textOf(value)}</code>` : nothing;
      return [box(control, text, { after, popup }), surplus, source.failure()];
    };
  },
};

function wiring({ field, id, describedBy }: Control, own: string, isWrong = false): Attributes {
  return {
    id: own,
    disabled: field.disabled ? '' : undefined,
    readonly: field.readOnly ? '' : undefined,
    'aria-labelledby': `${id}-label ${own}-name`,
    'aria-required': field.required && !field.readOnly ? 'true' : undefined,
    'aria-invalid': isWrong ? 'true' : undefined,
    'aria-describedby': describedBy,
  };
}

/** The boxes that the message on show is about, so that a failed submit leads to the right one. */
function wrongEnds({ field, error, value }: Control, period: Period): boolean[] {
  if (!error) return [];
  if (isList(value) && endsBeforeStart(value, spellingOf(field))) return [false, true];
  const limits = dayLimits(field);
  const wrong = period.map(
    ({ day, refusal }) => day === undefined || Boolean(refusal) || !allows(limits, day),
  );
  return wrong.includes(true) ? wrong : [true, true];
}

export default dateRange;
