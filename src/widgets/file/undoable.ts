import { isBlankReference } from '../../core/files/content-reference.js';
import { Uploads, type Store } from '../../core/files/uploads.js';
import { sameJson, type Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { removalsOf } from '../removals.js';

/** A field's uploads, where a stored file that is removed or replaced can be brought back. */
export function undoableUploads(
  control: Control,
  store: Store,
  nameOf: (value: Json) => string,
): { uploads: Uploads; remove: (index: number) => void } {
  const { field, view } = control;
  const removals = removalsOf(control);
  const write = (values: readonly Json[]): void => uploads.setValues(values);

  /** Undo is offered while the field holds what took the file's place, so it never overwrites a third one. */
  const offerBack = (former: Json, name: string): void => {
    const { values } = uploads;
    removals.add({
      name,
      restore: () => write([former]),
      isPossible: () => sameJson(uploads.values, values),
    });
  };

  const uploads: Uploads = new Uploads(field, view.session, store, (former) => {
    if (former !== '' && !isBlankReference(former)) offerBack(former, nameOf(former));
  });

  const remove = (index: number): void => {
    const value = uploads.values[index];
    if (value === undefined) return;
    const name = nameOf(value);
    if (field.spec.multiple) {
      removals.removeItem(name, index, () => uploads.values, write);
    } else {
      write([]);
      offerBack(value, name);
    }
  };
  return { uploads, remove };
}
