import type { ExactNumber } from '../exact-number.js';
import { isList, isNumber, isObject, member, textOf, type Json, type JsonObject } from '../json.js';
import type { RecordOptions } from './record-options.js';
import type { RecordPath } from './record-path.js';

const ID_KEYS = ['identification', 'id', 'uuid'];

/** Of a record, or of a stored value. */
export function identificationOf(record: Json | undefined): string | number | ExactNumber | undefined {
  return ID_KEYS.map((key) => member(record, key)).find(
    (id): id is string | number | ExactNumber => isNumber(id) || (typeof id === 'string' && id !== ''),
  );
}

/** What the form stores for a chosen record. */
export function valueOf(record: Json, { display, storage }: RecordOptions): JsonObject {
  const identification = identificationOf(record);
  const copy = (path: RecordPath): Json => ({ path: path.text, value: path.read(record) ?? null });
  return {
    ...(identification !== undefined && { identification }),
    display: display.map(copy),
    ...(storage.length > 0 && { storage: storage.map(copy) }),
  };
}

/** The texts that a stored value shows, the main one first. What is no such value is shown as it is. */
export function textsOf(value: Json): string[] {
  const display = member(value, 'display');
  const texts = isList(display)
    ? display.map((entry) => inWords(member(entry, 'value'))).filter(Boolean)
    : [];
  return texts.length ? texts : [textOf(identificationOf(value) ?? value)];
}

export function labelOf(value: Json): string {
  return textsOf(value).join(' · ');
}

/** The same for two values of one record, whatever has become of its name. */
export function keyOf(value: Json): string {
  return textOf(identificationOf(value) ?? value);
}

export function isRecordValue(value: Json): boolean {
  return isObject(value) && (identificationOf(value) !== undefined || isList(member(value, 'display')));
}

export function inWords(value: Json | undefined): string {
  return isList(value) ? value.map(textOf).join(', ') : textOf(value);
}
