import { computed } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { dateOf, dayOf, now, type Day } from '../../core/dates/days.js';
import { EPOCH } from '../../core/dates/wall-clock.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';
import { Calendar } from './calendar.js';
import { clock, type Time } from './clock.js';
import type { DateEntry } from './entry.js';

/** What the picker of one date, time or date-time holds. Each pick is entered at once. */
export function pickerPanel(control: Control, entry: DateEntry, close: () => void): () => unknown {
  const hours = (): 12 | 24 | undefined => entry.source.codec()?.clock;
  const selected = computed(() => entry.parts && dayOf(entry.parts));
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
    entry.pick({ ...(entry.parts ?? dateOf(calendar.cursor.value)), ...time, second: 0 });
  }

  function pickToday(): void {
    calendar.cursor.value = dayOf(now());
    pickDay(calendar.cursor.value);
  }

  function pickNow(): void {
    entry.pick({ ...now(), second: 0 });
    close();
  }

  function clear(): void {
    control.set(undefined);
    close();
  }

  const action = (key: MessageKey, run: () => void, look = 'plain'): TemplateResult =>
    html`<button type="button" class="button small ${look}" part="button" @click=${run}>
      ${control.say(key)}
    </button>`;

  return () => {
    const { parts, refusal } = entry;
    const clockHours = hours();
    return html`${entry.kind === 'time' ? nothing : calendar.draw()}
      ${clockHours ? clock(control, clockHours, parts, pickTime) : nothing}
      ${refusal ? html`<p class="error" role="alert">${icon('alert')}<span>${control.words(refusal)}</span></p>` : nothing}
      <div class="picker-actions">
        ${entry.kind === 'time' ? action('pickNow', pickNow) : action('pickToday', pickToday)}
        ${action('pickNothing', clear)} ${clockHours ? action('pickDone', close, 'primary') : nothing}
      </div>`;
  };
}
