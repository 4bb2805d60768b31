import { computed, signal, type Signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { calendarNames } from '../../core/dates/calendar-names.js';
import { allows, dayLimits } from '../../core/dates/day-limits.js';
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
  /** For a period: the days at its ends, in any order. */
  readonly span?: () => readonly Day[];
  readonly pick: (day: Day) => void;
}

/** The year list reaches any birth date, and some way past the year on show. */
const YEARS = { back: 120, ahead: 50, aroundShown: 10 };

/** One month as a grid. It knows days only; what a pick means is up to its owner. */
export class Calendar {
  private readonly wanted: Signal<Day>;
  private readonly hovered = signal<Day | undefined>(undefined);
  private readonly limits = computed(() => dayLimits(this.control.field));
  private readonly names = computed(() => calendarNames(this.control.locale));
  private readonly grid = createRef<HTMLElement>();
  private readonly today = dayOf(now());

  constructor(
    private readonly control: Control,
    private readonly options: CalendarOptions,
  ) {
    this.wanted = signal(options.start);
  }

  /** The day that the keys move, which keeps within the field's limits. Its month is the one on show. */
  get cursor(): Day {
    return this.nearestAllowed(this.wanted.value);
  }

  /** The day that a click or Enter would pick. */
  get aim(): Day {
    return this.hovered.value ?? this.cursor;
  }

  moveTo(day: Day): void {
    this.wanted.value = day;
  }

  draw(): TemplateResult {
    const names = this.names.value;
    const title = names.monthAndYear(this.cursor);
    const headings = names.weekdays.map(
      ({ short, long }) => html`<th scope="col" abbr=${long}>${short}</th>`,
    );
    const rows = weeksAround(this.cursor, names.firstWeekday).map(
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
        aria-multiselectable=${this.options.span ? 'true' : nothing}
        @keydown=${this.onKeyDown}
        @pointerleave=${() => (this.hovered.value = undefined)}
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
    const { year, month } = dateOf(this.cursor);
    const first = dateOf(this.nearestAllowed(-Infinity));
    const last = dateOf(this.nearestAllowed(Infinity));
    const years = yearsOnOffer(year, dateOf(this.today).year).filter(
      (offered) => offered >= first.year && offered <= last.year,
    );
    const firstMonth = year === first.year ? first.month : 1;
    const selects = [
      pickerSelect({
        name: control.say('calendarMonth'),
        labels: months.slice(firstMonth - 1, year === last.year ? last.month : 12),
        index: month - firstMonth,
        choose: (index) => this.turn(index + firstMonth - month),
      }),
      pickerSelect({
        name: control.say('calendarYear'),
        labels: years.map(String),
        index: years.indexOf(year),
        choose: (index) => this.turn(((years[index] ?? year) - year) * 12),
      }),
    ];
    return html`<div class="calendar-head">
      ${isYearFirst ? selects.reverse() : selects} ${this.turnButton(-1)} ${this.turnButton(1)}
    </div>`;
  }

  private turnButton(months: 1 | -1): TemplateResult {
    const isAtLimit = (): boolean => {
      const next = this.nearestAllowed(monthsLater(this.cursor, months));
      return dateOf(next).month === dateOf(this.cursor).month;
    };
    const run = (): void => {
      this.turn(months);
      // The button is disabled now, and would take the focus along.
      if (isAtLimit()) this.focus(this.cursor);
    };
    const label = this.control.say(months < 0 ? 'previousMonth' : 'nextMonth');
    return iconButton({
      icon: months < 0 ? 'chevronBack' : 'chevronForward',
      label,
      run,
      disabled: isAtLimit(),
      repeatable: true,
    });
  }

  private cell(day: Day): TemplateResult {
    if (day !== nearestStorable(day)) return html`<td></td>`;
    const { cursor } = this;
    const date = dateOf(day);
    const span = this.options.span?.() ?? [];
    const isSelected = this.options.isSelected(day);
    const isAllowed = allows(this.limits.value, day);
    const isBetween = day > Math.min(...span) && day < Math.max(...span);
    return html`<td
      role="gridcell"
      class="day ${date.month === dateOf(cursor).month ? '' : 'outside'} ${isBetween ? 'between' : ''}"
      tabindex=${day === cursor ? 0 : isAllowed ? -1 : nothing}
      aria-label=${this.names.value.fullDate(day)}
      aria-selected=${isSelected}
      aria-disabled=${isAllowed ? nothing : 'true'}
      aria-current=${day === this.today ? 'date' : nothing}
      @click=${() => this.pick(day)}
      @pointerenter=${() => (this.hovered.value = this.nearestAllowed(day))}
    >
      ${date.day}
    </td>`;
  }

  /** Where the limits cross and allow no day, it is the `first` of them. */
  private nearestAllowed(day: Day): Day {
    const { first, last } = this.limits.value;
    return nearestStorable(Math.max(first, Math.min(last, day)));
  }

  private turn(months: number): void {
    this.moveTo(monthsLater(this.cursor, months));
  }

  private focus(day: Day): void {
    this.hovered.value = undefined;
    this.moveTo(day);
    this.grid.value?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  private pick(day: Day): void {
    if (!allows(this.limits.value, day)) return;
    this.focus(day);
    this.options.pick(day);
  }

  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { cursor } = this;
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
