import { html, nothing, type TemplateResult } from 'lit';
import type { DateParts } from '../../core/dates/date-codec.js';
import type { Control } from '../frame/control.js';
import { pickerSelect } from './picker-select.js';

export type Time = Pick<DateParts, 'hour' | 'minute'>;

const twoDigits = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => String(index).padStart(2, '0'));

const MINUTES = twoDigits(60);
const HOURS = { 12: ['12', ...twoDigits(12).slice(1)], 24: twoDigits(24) };

/** Selects for the hour, the minute and, on a clock of twelve hours, the half of the day. */
export function clock(
  control: Control,
  hours: 12 | 24,
  time: Time | undefined,
  pick: (time: Time) => void,
): TemplateResult {
  const { hour = 0, minute = 0 } = time ?? {};
  const half = Math.floor(hour / hours);
  const hourSelect = pickerSelect({
    name: control.say('clockHour'),
    labels: HOURS[hours],
    index: time && hour % hours,
    choose: (index) => pick({ hour: half * hours + index, minute }),
  });
  const minuteSelect = pickerSelect({
    name: control.say('clockMinute'),
    labels: MINUTES,
    index: time?.minute,
    choose: (index) => pick({ hour, minute: index }),
  });
  const halfSelect = pickerSelect({
    name: control.say('clockHalf'),
    labels: [control.say('clockAm'), control.say('clockPm')],
    index: half,
    choose: (index) => pick({ hour: index * hours + (hour % hours), minute }),
  });
  return html`<div class="picker-clock" dir="ltr">
    ${hourSelect}<span aria-hidden="true">:</span>${minuteSelect}${hours === 12 ? halfSelect : nothing}
  </div>`;
}
