import { isList, isObject, member, type Json } from '../json.js';
import { fromPointer, valueAt } from '../pointer.js';
import { descend } from './lookup.js';
import type { Finding } from './problems.js';

/** The way from a finding's field to a value that has to go, and that the user has no other sure way to remove. */
export function surplusKeys({ field, path, keyword, message }: Finding): readonly string[] | undefined {
  const { field: deepest, rest } = descend(field.form.root, fromPointer(path));
  if (!keyword || deepest !== field || !field.editable || valueAt(field.value.value, rest) === undefined)
    return undefined;
  const isForbidden = typeof message !== 'string' && message.key === 'unexpected';
  if (!rest.length) return isForbidden && field.slot.value.role === 'property' ? rest : undefined;
  return isForbidden ? rest : field.spec.shape === 'value' ? undefined : rest.slice(0, 1);
}

export function removeSurplus({ field }: Finding, keys: readonly string[]): void {
  field.form.edit(field, () => {
    field.form.problems.setTyped(field, undefined);
    return [{ field, value: without(field.value.value, keys) }];
  });
}

function without(value: Json | undefined, [key, ...rest]: readonly string[]): Json | undefined {
  if (key === undefined) return undefined;
  const inner = without(member(value, key), rest);
  if (isList(value)) return value.toSpliced(Number(key), 1, ...(inner === undefined ? [] : [inner]));
  const members = Object.entries({ ...(isObject(value) && value), [key]: inner });
  return Object.fromEntries(members.filter(([, kept]) => kept !== undefined));
}
