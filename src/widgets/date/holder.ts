import type { Typed } from '../../core/form/field.js';
import type { Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';

/** What one text box stands for. */
export interface Held {
  readonly value?: Json;
  readonly typed?: Typed;
}

/** Where that is kept: in a whole field, or at one end of a period. */
export interface Holder {
  held(): Held;
  /** The field shows an error. */
  isFlagged(): boolean;
  set(value: Json | undefined, typed?: Typed): void;
  /** Changes the text alone, which is no edit. */
  setTyped(typed: Typed | undefined): void;
}

export function fieldHolder(control: Control): Holder {
  const { field } = control;
  return {
    held: () => ({ value: control.value, typed: field.typed.value }),
    isFlagged: () => control.error !== undefined,
    set: (value, typed) => control.set(value, typed),
    setTyped: (typed) => field.form.problems.setTyped(field, typed),
  };
}
