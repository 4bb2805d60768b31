import { add } from 'date-fns/add';
import { asNumber, type Json } from '../../../core/json.js';
import type { User } from '../../../core/user.js';

const UNITS = ['Years', 'Months', 'Weeks', 'Days', 'Hours', 'Minutes', 'Seconds'];

/** The functions that Camunda gives every expression. Variables are JSON, so a date is its ISO text. */
export function engineFunctions(user: User | undefined): object {
  return {
    currentUser: () => user?.username ?? null,
    currentUserGroups: () => user?.groups ?? [],
    now: () => new Date().toISOString(),
    dateTime: () => dateTime(new Date()),
  };
}

/** As much of Joda's DateTime as a deadline needs. */
function dateTime(date: Date): object {
  const shift = (unit: string, sign: number) => (amount: Json) => {
    const count = asNumber(amount);
    if (count === undefined) throw new TypeError(`${JSON.stringify(amount)} is not a number of ${unit}`);
    return dateTime(add(date, { [unit]: sign * count }));
  };
  const shifts = UNITS.flatMap((unit) => [
    [`plus${unit}`, shift(unit.toLowerCase(), 1)] as const,
    [`minus${unit}`, shift(unit.toLowerCase(), -1)] as const,
  ]);
  const iso = (): string => date.toISOString();
  return { ...Object.fromEntries(shifts), toDate: iso, toString: iso, getMillis: () => date.getTime() };
}
