import { COST } from '../budget.js';
import { display, displayMoment } from '../display.js';
import { readMoment, writeMoment } from '../moments.js';
import { fail } from '../problem.js';
import { asMoment, Moment, needMoment, needString, type MomentKind } from '../values.js';
import { taking, type Eager, type Table } from './builtin.js';

function convert(kind: MomentKind): Eager {
  const builtin = taking(0, 1, (value, { args, rendering }) => {
    const moment = asMoment(value);
    if (!moment) {
      rendering.budget.spend(COST.date);
      const { settings } = rendering;
      return readMoment(display(value, rendering), kind, needString(args[0] ?? settings[kind]), settings);
    }
    if (moment.kind !== kind && moment.kind !== 'datetime') fail(`a ${moment.kind} cannot become a ${kind}`);
    return new Moment(moment.instant, kind);
  });
  return { ...builtin, takesKey: true };
}

export const DATES: Table<unknown> = {
  date: convert('date'),
  time: convert('time'),
  datetime: convert('datetime'),
  date_if_unknown: needMoment,
  time_if_unknown: needMoment,
  datetime_if_unknown: needMoment,
};

const shorten = (iso: string): string => iso.replace(/\.000|(?<=\.\d{1,2})0+(?!\d)/, '');

// The family of `?iso_utc`, `?iso_local_ms` and `?iso_m_nz(zone)`.
for (const precision of ['', '_h', '_m', '_ms']) {
  for (const offset of ['', '_nz']) {
    const format = `iso${precision || '_s'}${offset}`;
    DATES[`iso_utc${precision}${offset}`] = (value, use) =>
      shorten(displayMoment(needMoment(value), `${format}_u`, use.rendering));
    DATES[`iso_local${precision}${offset}`] = (value, use) =>
      shorten(displayMoment(needMoment(value), format, use.rendering));
    DATES[`iso${precision}${offset}`] = taking(1, 1, (value, { args, rendering }) => {
      rendering.budget.spend(COST.date);
      return shorten(
        writeMoment(needMoment(value), format, { ...rendering.settings, timeZone: needString(args[0]) }),
      );
    });
  }
}
