import type { Message } from '../i18n/messages.js';
import { isObject, member, type JsonObject } from '../json.js';
import type { Field } from './field.js';
import { absence, canVanish } from './leftovers.js';

/** Entries are the members of an object whose keys the user writes. */
export function canAddEntry(object: Field): boolean {
  const { limits, options } = object.spec;
  const limit = limits.maxProperties;
  const hasRoom = limit === undefined || Object.keys(object.value.value ?? {}).length < limit;
  return object.editable && hasRoom && !options.blockAddArray && Boolean(object.outline.value.object?.entry);
}

/** Adds an entry under a free key that starts with `stem`, and returns its field. */
export function addEntry(object: Field, stem: string): Field | undefined {
  const slotFor = object.outline.peek().object?.entry;
  if (!slotFor) return undefined;
  let key = stem;
  for (let number = 2; isTaken(object, key); number++) key = `${stem}${number}`;
  const blank = object.form.definition.blankFor(slotFor(key));
  object.form.edit(object, () => [{ field: object, value: { ...valueOf(object), [key]: blank } }]);
  return object.child(key);
}

export function removeEntry(entry: Field): void {
  const { parent: object, form } = entry;
  if (!object || entry.removed) return;
  const others = Object.entries(valueOf(object)).filter(([key]) => key !== entry.key.peek());
  form.edit(object, () => [
    others.length || !canVanish(object)
      ? { field: object, value: Object.fromEntries(others) }
      : absence(object),
  ]);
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

function isTaken(object: Field, key: string): boolean {
  return member(valueOf(object), key) !== undefined || object.child(key) !== undefined;
}
