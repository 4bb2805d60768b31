import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { allows, dayLimits } from '../../core/dates/day-limits.js';
import { dateOf, dayOf, now, type Day } from '../../core/dates/days.js';
import { EPOCH } from '../../core/dates/wall-clock.js';
import type { Control } from '../frame/control.js';
import { Calendar } from './calendar.js';
import { clock, type Time } from './clock.js';
import type { DateEntry } from './entry.js';
import { pickerAction, pickerRefusal } from './picker-parts.js';

/** What the picker of one date, time or date-time holds. Each pick is entered at once. */
export function pickerPanel(control: Control, entry: DateEntry, close: () => void): () => unknown {
  const hours = (): 12 | 24 | undefined => entry.source.codec()?.clock;
  const selected = computed(() => entry.day);
  const calendar = new Calendar(control, {
    start: dayOf(entry.parts ?? now()),
    isSelected: (day) => day === selected.value,
    pick: pickDay,
  });

  function pickDay(day: Day): void {
    entry.pick({ ...EPOCH, ...entry.parts, ...dateOf(day) });
    if (!hours()) close();
  }

  function pickTime(time: Time): void {
    entry.pick({ ...(entry.parts ?? dateOf(calendar.cursor)), ...time, second: 0 });
  }

  function pickToday(): void {
    calendar.moveTo(dayOf(now()));
    pickDay(calendar.cursor);
  }

  function pickNow(): void {
    entry.pick({ ...now(), second: 0 });
    close();
  }

  function clear(): void {
    entry.clear();
    close();
  }

  return () => {
    const { parts, refusal } = entry;
    const clockHours = hours();
    const disabled = !allows(dayLimits(control.field), dayOf(now()));
    return html`${entry.kind === 'time' ? nothing : calendar.draw()}
      ${clockHours ? clock(control, clockHours, parts, pickTime) : nothing} ${pickerRefusal(control, refusal)}
      <div class="picker-actions">
        ${entry.kind === 'time' ? pickerAction(control, 'pickNow', pickNow) : pickerAction(control, 'pickToday', pickToday, { disabled })}
        ${pickerAction(control, 'pickNothing', clear)}
        ${clockHours ? pickerAction(control, 'pickDone', close, { look: 'primary' }) : nothing}
      </div>`;
  };
}
