import { numberFrom } from '../exact-number.js';
import type { Field } from '../form/field.js';
import { absence } from '../form/leftovers.js';
import { follow } from '../form/lookup.js';
import { patch, type Write } from '../form/patch.js';
import { asNumber, isList, isNumber, isObject, member, setMember, textOf, type Json } from '../json.js';
import { fromPointer, valueAt } from '../pointer.js';
import type { Copy } from './record-options.js';

/** Stores a choice and copies from its record, as one change. What the record lacks is cleared. */
export function setAndPopulate(field: Field, value: Json, record: Json, copies: readonly Copy[]): void {
  const { form } = field;
  form.edit(field, () => {
    const writes: Write[] = [{ field, value }];
    for (const copy of copies) {
      const { field: target, rest } = follow(field, copy.field);
      const found = copy.property.read(record) ?? undefined;
      if (rest.length) {
        const outer = valueAt(patch(form.data.peek(), writes), fromPointer(target.path));
        if (valueAt(outer, rest) !== found) writes.push({ field: target, value: placed(outer, rest, found) });
        continue;
      }
      for (const outer of target.lineage()) outer.origin = 'user';
      form.defaults.cancel(target);
      form.problems.forgetInput(target);
      form.problems.changed(target);
      if (found !== undefined) writes.push({ field: target, value: fitted(found, target) });
      else if (target.value.peek() !== undefined) writes.push(absence(target));
    }
    return writes;
  });
}

/** APIs and schemas often disagree on whether a number is a text. */
function fitted(value: Json, { spec: { type } }: Field): Json {
  if (type === 'string' && isNumber(value)) return textOf(value);
  if ((type !== 'number' && type !== 'integer') || typeof value !== 'string') return value;
  return asNumber(value) === undefined
    ? value
    : numberFrom(value.trim().replace(/^\+|(?<=^[+-]?)0+(?=\d)/g, ''));
}

/** For a place that has no field: inside a value, in an object that is not yet there, or outside the schema. */
function placed(outer: Json | undefined, [key, ...rest]: readonly string[], value?: Json): Json | undefined {
  if (key === undefined) return value;
  const inner = placed(member(outer, key), rest, value);
  if (isList(outer) && /^\d+$/.test(key)) return outer.toSpliced(Number(key), 1, inner ?? null);
  const copy = isObject(outer) ? { ...outer } : {};
  if (inner === undefined) Reflect.deleteProperty(copy, key);
  else setMember(copy, key, inner);
  return copy;
}
