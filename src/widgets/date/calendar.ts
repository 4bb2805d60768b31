import { computed, signal, type Signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { calendarNames } from '../../core/dates/calendar-names.js';
import {
  dateOf,
  dayOf,
  monthsLater,
  nearestStorable,
  now,
  weeksAround,
  type Day,
} from '../../core/dates/days.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../frame/control.js';
import { dayAfterKey } from './calendar-keys.js';
import { pickerSelect } from './picker-select.js';

export interface CalendarOptions {
  /** The day that has the focus at first. */
  readonly start: Day;
  readonly isSelected: (day: Day) => boolean;
  readonly pick: (day: Day) => void;
}

/** The year list reaches any birth date, and some way past the year on show. */
const YEARS = { back: 120, ahead: 50, aroundShown: 10 };

/** One month as a grid. It knows days only; what a pick means is up to its owner. */
export class Calendar {
  /** The day that the keys move. Its month is the one on show. */
  readonly cursor: Signal<Day>;

  private readonly names = computed(() => calendarNames(this.control.locale));
  private readonly grid = createRef<HTMLElement>();
  private readonly today = dayOf(now());

  constructor(
    private readonly control: Control,
    private readonly options: CalendarOptions,
  ) {
    this.cursor = signal(options.start);
  }

  draw(): TemplateResult {
    const names = this.names.value;
    const title = names.monthAndYear(this.cursor.value);
    const headings = names.weekdays.map(
      ({ short, long }) => html`<th scope="col" abbr=${long}>${short}</th>`,
    );
    const rows = weeksAround(this.cursor.value, names.firstWeekday).map(
      (week) =>
        html`<tr>
          ${week.map((day) => this.cell(day))}
        </tr>`,
    );
    // Each month has cells of its own, so that a screen reader hears the focus move.
    return html`${this.head()}
      <span class="visually-hidden" aria-live="polite">${title}</span>
      <table
        class="calendar-grid"
        role="grid"
        aria-label=${title}
        ${ref(this.grid)}
        @keydown=${this.onKeyDown}
      >
        <thead>
          <tr>
            ${headings}
          </tr>
        </thead>
        <tbody>
          ${keyed(title, rows)}
        </tbody>
      </table>`;
  }

  private head(): TemplateResult {
    const { control } = this;
    const { months, isYearFirst } = this.names.value;
    const { year, month } = dateOf(this.cursor.value);
    const years = yearsOnOffer(year, dateOf(this.today).year);
    const selects = [
      pickerSelect({
        name: control.say('calendarMonth'),
        labels: months,
        index: month - 1,
        choose: (index) => this.turn(index + 1 - month),
      }),
      pickerSelect({
        name: control.say('calendarYear'),
        labels: years.map(String),
        index: years.indexOf(year),
        choose: (index) => this.turn(((years[index] ?? year) - year) * 12),
      }),
    ];
    return html`<div class="calendar-head">
      ${isYearFirst ? selects.reverse() : selects}
      ${iconButton({ icon: 'chevronBack', label: control.say('previousMonth'), run: () => this.turn(-1) })}
      ${iconButton({ icon: 'chevronForward', label: control.say('nextMonth'), run: () => this.turn(1) })}
    </div>`;
  }

  private cell(day: Day): TemplateResult {
    if (day !== nearestStorable(day)) return html`<td></td>`;
    const cursor = this.cursor.value;
    const date = dateOf(day);
    return html`<td
      class=${date.month === dateOf(cursor).month ? 'day' : 'day outside'}
      tabindex=${day === cursor ? 0 : -1}
      aria-label=${this.names.value.fullDate(day)}
      aria-selected=${this.options.isSelected(day)}
      aria-current=${day === this.today ? 'date' : nothing}
      @click=${() => this.pick(day)}
    >
      ${date.day}
    </td>`;
  }

  private turn(months: number): void {
    this.cursor.value = nearestStorable(monthsLater(this.cursor.value, months));
  }

  private focus(day: Day): void {
    this.cursor.value = nearestStorable(day);
    this.grid.value?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  private pick(day: Day): void {
    this.focus(day);
    this.options.pick(day);
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const cursor = this.cursor.value;
    const next = dayAfterKey(event, cursor, this.names.value.firstWeekday);
    if (next !== undefined) this.focus(next);
    else if (event.key === 'Enter' || event.key === ' ') this.pick(cursor);
    else return;
    event.preventDefault();
  };
}

function yearsOnOffer(shown: number, current: number): number[] {
  const span = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const years = new Set([
    ...span(current - YEARS.back, current + YEARS.ahead),
    ...span(Math.max(1, shown - YEARS.aroundShown), Math.min(9999, shown + YEARS.aroundShown)),
  ]);
  return [...years].sort((one, other) => one - other);
}
