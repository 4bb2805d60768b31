import { dayLimits } from '../dates/day-limits.js';
import type { Day } from '../dates/days.js';
import { endsBeforeStart, isPeriod, spellingOf, storedDay } from '../dates/stored-dates.js';
import { DAY } from '../dates/wall-clock.js';
import type { Field } from '../form/field.js';
import type { Message, MessageKey } from '../i18n/messages.js';
import { isList, textOf, type Json } from '../json.js';
import type { FieldCheck } from './check.js';

export const dateChecks: readonly FieldCheck[] = [
  { applies: isPeriod, fault: brokenPeriod },
  {
    applies: (spec) => isPeriod(spec) || (spec.options.limitDate && spec.limits.format),
    fault: beyondLimits,
  },
];

function brokenPeriod(field: Field, value: Json | undefined): Message | undefined {
  if (!isList(value)) return undefined;
  if (value.length > 2) return { key: 'periodTooMany' };
  const [start, end] = value.map(textOf);
  if (!start && !end) return field.required ? { key: 'required' } : undefined;
  if (!start || !end) return { key: start ? 'periodNoEnd' : 'periodNoStart' };
  return endsBeforeStart(value, spellingOf(field)) ? { key: 'periodReversed' } : undefined;
}

function beyondLimits(field: Field, value: Json | undefined): Message | undefined {
  const { first, last } = dayLimits(field);
  const spelling = spellingOf(field);
  const days = (isList(value) ? value : [value]).flatMap((date) => storedDay(date, spelling) ?? []);
  if (days.some((day) => day < first)) return naming('dateTooEarly', first);
  return days.some((day) => day > last) ? naming('dateTooLate', last) : undefined;
}

function naming(key: MessageKey, limit: Day): Message {
  return { key, values: { limit: new Date(limit * DAY) } };
}
