import type { Run } from '../../run.js';
import { Builtin, each, localized, simple, type Method, type Methods } from '../builtin.js';
import { toPrimitive } from '../convert.js';

const STEPS_PER_DATE = 5;

export const dateMethods: Methods<Date> = {
  ...each(
    `getFullYear getMonth getDate getDay getHours getMinutes getSeconds getMilliseconds getTime getTimezoneOffset
     getUTCFullYear getUTCMonth getUTCDate getUTCDay getUTCHours getUTCMinutes getUTCSeconds getUTCMilliseconds
     toDateString toISOString toJSON toString toTimeString toUTCString valueOf`,
    (name) => simple(name),
  ),
  ...each(
    `setFullYear setMonth setDate setHours setMinutes setSeconds setMilliseconds setTime
     setUTCFullYear setUTCMonth setUTCDate setUTCHours setUTCMinutes setUTCSeconds setUTCMilliseconds`,
    setter,
  ),
  ...each('toLocaleDateString toLocaleString toLocaleTimeString', localized),
};

export const dateType = new Builtin(() => Date(), {
  construct: newDate,
  isInstance: (value) => value instanceof Date,
  statics: each('now parse UTC', (name) => new Builtin((args, run) => simple(name)(Date, args, run))),
});

function newDate(args: unknown[], run: Run): Date {
  run.budget.spend(STEPS_PER_DATE);
  const parts = args.map((arg) => toPrimitive(arg, run, 'number'));
  return run.made(Reflect.construct(Date, parts) as Date);
}

function setter(name: string): Method<Date> {
  return (date, args, run) => simple(name, 'number')(run.mayChange(date) ? date : new Date(date), args, run);
}
