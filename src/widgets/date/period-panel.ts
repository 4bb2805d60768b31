import { batch, computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { DateParts } from '../../core/dates/date-codec.js';
import { dateOf, dayOf, now, type Day } from '../../core/dates/days.js';
import { EPOCH, overflowingWall } from '../../core/dates/wall-clock.js';
import type { Control } from '../frame/control.js';
import { Calendar } from './calendar.js';
import { clock, type Time } from './clock.js';
import type { DateEntry } from './entry.js';
import { pickerAction, pickerRefusal } from './picker-parts.js';

export type Period = readonly [start: DateEntry, end: DateEntry];

const LAST_MINUTE = { ...EPOCH, hour: 23, minute: 59 };

/** What the picker of a period holds. One pick starts a period, and the next completes it, on either side. */
export function periodPanel(control: Control, period: Period, close: () => void): () => unknown {
  const [start, end] = period;
  const hours = (): 12 | 24 | undefined => start.source.codec()?.clock;
  const days = computed(() => period.flatMap(({ day }) => day ?? []));
  /** The times of day, which outlast the picking of other days. */
  let times: readonly [DateParts, DateParts] = [EPOCH, LAST_MINUTE];

  const calendar: Calendar = new Calendar(control, {
    start: days.value[0] ?? dayOf(now()),
    isSelected: (day) => day >= Math.min(...days.value) && day <= Math.max(...days.value),
    span: () => (days.value.length === 1 ? [...days.value, calendar.aim] : days.value),
    pick: pickDay,
  });

  function pickDay(day: Day): void {
    times = hours() ? [start.parts ?? times[0], end.parts ?? times[1]] : [EPOCH, EPOCH];
    const other = days.value.length === 1 ? days.value[0] : undefined;
    const first = { ...times[0], ...dateOf(Math.min(day, other ?? day)) };
    batch(() => {
      end.clear();
      start.pick(first);
      if (other === undefined) return;
      const lastDate = dateOf(Math.max(day, other));
      const last = { ...times[1], ...lastDate };
      end.pick(overflowingWall(last) < overflowingWall(first) ? { ...LAST_MINUTE, ...lastDate } : last);
    });
    if (other !== undefined && !hours()) close();
  }

  function clear(): void {
    control.set(undefined);
    close();
  }

  const clockOf = (entry: DateEntry, index: number, clockHours: 12 | 24): unknown => {
    const name = control.say(index ? 'periodEnd' : 'periodStart');
    const pickTime = (time: Time): void =>
      entry.pick({ ...dateOf(entry.day ?? days.value[0] ?? calendar.cursor), ...time, second: 0 });
    return html`<div class="period-clock" role="group" aria-label=${name}>
      <span aria-hidden="true">${name}</span>${clock(control, clockHours, entry.parts, pickTime)}
    </div>`;
  };

  return () => {
    const clockHours = hours();
    const { length } = days.value;
    const prompt = length === 2 ? 'pickedPeriod' : start.day === undefined ? 'pickStart' : 'pickEnd';
    return html`${calendar.draw()}
      ${clockHours ? html`<div class="period-clocks">${period.map((entry, index) => clockOf(entry, index, clockHours))}</div>` : nothing}
      ${pickerRefusal(control, start.refusal ?? end.refusal)}
      <div class="picker-actions">
        <span class="period-prompt" role="status"
          >${control.say(prompt, { count: Math.max(...days.value) - Math.min(...days.value) + 1 })}</span
        >
        ${pickerAction(control, 'pickNothing', clear)}
        ${clockHours ? pickerAction(control, 'pickDone', close, { look: 'primary' }) : nothing}
      </div>`;
  };
}
