import type { Field, Typed } from '../../core/form/field.js';
import type { Message } from '../../core/i18n/messages.js';
import { isList, isObject, member, textOf, type Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import type { Held, Holder } from './holder.js';

type Ends = readonly [Held, Held];

/**
 * One end of a period. Only a whole period goes into the data. Until then both ends are the field's typed input,
 * as JSON, so they block a submit, are kept in a draft, and go when the form starts afresh.
 */
export function periodHolder(control: Control, index: 0 | 1): Holder {
  const { field } = control;
  const withEnd = (end: Held): Ends => {
    const [first, last] = endsOf(field);
    return index ? [first, end] : [end, last];
  };
  const held = (): Held => endsOf(field)[index];
  return {
    held,
    isFlagged: () => control.error !== undefined,
    set(value, typed) {
      const ends = withEnd({ value, typed });
      control.set(wholePeriod(ends), asTyped(ends));
    },
    setTyped: (typed) => field.form.problems.setTyped(field, asTyped(withEnd({ ...held(), typed }))),
  };
}

function endsOf({ value: { value }, typed: { value: typed } }: Field): Ends {
  const entered = typed && parseEnds(typed.text);
  return entered ?? [{ value: member(value, '0') }, { value: member(value, '1') }];
}

/** A draft may be older than the schema, and hold the text of another widget. */
function parseEnds(text: string): Ends | undefined {
  try {
    const ends: unknown = JSON.parse(text);
    return isList(ends) && ends.length === 2 && ends.every(isObject) ? (ends as unknown as Ends) : undefined;
  } catch {
    return undefined;
  }
}

function wholePeriod(ends: Ends): Json | undefined {
  return ends.every(isFilled) ? ends.map(({ value = null }) => value) : undefined;
}

function asTyped(ends: Ends): Typed | undefined {
  const fault = faultOf(ends);
  return fault || ends.some(({ typed }) => typed) ? { text: JSON.stringify(ends), fault } : undefined;
}

function faultOf([start, end]: Ends): Message | undefined {
  const unreadable = start.typed?.fault ?? end.typed?.fault;
  if (unreadable || isFilled(start) === isFilled(end)) return unreadable;
  return { key: isFilled(start) ? 'periodNoEnd' : 'periodNoStart' };
}

function isFilled({ value }: Held): boolean {
  return textOf(value) !== '';
}
