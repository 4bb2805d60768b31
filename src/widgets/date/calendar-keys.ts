import { monthsLater, startOfWeek, WEEK, type Day } from '../../core/dates/days.js';

/** Where a key of the WAI-ARIA date picker leads from this day. `undefined` for any other key. */
export function dayAfterKey(event: KeyboardEvent, day: Day, firstWeekday: number): Day | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const rightwards = (event.target as Element).matches(':dir(rtl)') ? -1 : 1;
  const page = event.shiftKey ? 12 : 1;
  switch (event.key) {
    case 'ArrowLeft':
      return day - rightwards;
    case 'ArrowRight':
      return day + rightwards;
    case 'ArrowUp':
      return day - WEEK;
    case 'ArrowDown':
      return day + WEEK;
    case 'Home':
      return startOfWeek(day, firstWeekday);
    case 'End':
      return startOfWeek(day, firstWeekday) + WEEK - 1;
    case 'PageUp':
      return monthsLater(day, -page);
    case 'PageDown':
      return monthsLater(day, page);
    default:
      return undefined;
  }
}
