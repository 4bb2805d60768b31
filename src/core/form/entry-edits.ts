import type { Message } from '../i18n/messages.js';
import { isObject, member, type JsonObject } from '../json.js';
import type { Field } from './field.js';
import { absence, canVanish } from './leftovers.js';
import { keepField, placeOf } from './put-back.js';

/** Adds an entry under a free key that starts with `stem`, and returns its field. */
export function addEntry(object: Field, stem: string): Field | undefined {
  const slotFor = object.outline.peek().object?.entry;
  if (!slotFor) return undefined;
  const key = freeKey(object, stem);
  const blank = object.form.definition.blankFor(slotFor(key));
  object.form.edit(object, () => [{ field: object, value: { ...valueOf(object), [key]: blank } }]);
  return object.child(key);
}

/** Returns a function that puts the entry back, under a free key if its own has been taken since. */
export function removeEntry(entry: Field): (() => void) | undefined {
  const { parent: object, form } = entry;
  if (!object || entry.removed) return undefined;
  const revive = keepField(entry, object);
  const keys = Object.keys(valueOf(object));
  const place = placeOf(keys, keys.indexOf(entry.key.peek()));
  const others = Object.entries(valueOf(object)).filter(([key]) => key !== entry.key.peek());
  form.edit(object, () => [
    others.length || !canVanish(object)
      ? { field: object, value: Object.fromEntries(others) }
      : absence(object),
  ]);
  return () =>
    form.edit(object, () => {
      const key = (entry.key.value = freeKey(object, entry.key.value));
      const now = valueOf(object);
      const members = Object.entries(now).toSpliced(place(Object.keys(now)), 0, [key, entry.value.value]);
      object.children.value = revive();
      return [{ field: object, value: Object.fromEntries(members) }];
    });
}

/** Returns why the key was refused. An empty or duplicate key changes nothing, and blocks submit. */
export function renameEntry(entry: Field, key: string): Message | undefined {
  const { parent: object, form } = entry;
  const from = entry.key.peek();
  if (!object || entry.removed) return undefined;
  const isDuplicate = key !== from && isTaken(object, key);
  const fault: Message | undefined = !key.trim()
    ? { key: 'emptyKey' }
    : isDuplicate
      ? { key: 'duplicateKey' }
      : undefined;
  form.problems.setKeyFault(entry, fault);
  if (fault || key === from) return fault;
  form.edit(object, () => {
    entry.key.value = key;
    const members = Object.entries(valueOf(object)).map(
      ([name, value]) => [name === from ? key : name, value] as const,
    );
    return [{ field: object, value: Object.fromEntries(members) }];
  });
  return undefined;
}

function valueOf(object: Field): JsonObject {
  const value = object.value.peek();
  return isObject(value) ? value : {};
}

function freeKey(object: Field, stem: string): string {
  let key = stem;
  for (let number = 2; isTaken(object, key); number++) key = `${stem}${number}`;
  return key;
}

function isTaken(object: Field, key: string): boolean {
  return member(valueOf(object), key) !== undefined || object.child(key) !== undefined;
}
