import { signal } from '@preact/signals-core';
import { isList, type Json } from '../../core/json.js';
import { fittedChoice } from '../../core/records/fitted-choice.js';
import { setAndPopulate } from '../../core/records/populate.js';
import type { RecordOptions } from '../../core/records/record-options.js';
import { keyOf, labelOf, valueOf } from '../../core/records/record-value.js';
import type { Control } from '../frame/control.js';
import { removalsOf } from '../removals.js';

/** The chosen records of a field, be it one or many. */
export class Selection {
  /** For a screen reader: what was last added. */
  readonly announcement = signal('');
  readonly isMultiple: boolean;

  constructor(
    private readonly control: Control,
    private readonly options: RecordOptions,
  ) {
    this.isMultiple = control.type === 'array' || options.multiple;
  }

  /** Hosts often write `{}` where nothing is chosen. */
  get values(): readonly Json[] {
    const { value = null } = this.control;
    if (this.isMultiple && isList(value)) return value;
    return value === null || (typeof value === 'object' && !Object.keys(value).length) ? [] : [value];
  }

  get limit(): number {
    return this.control.field.spec.limits.maxItems ?? Infinity;
  }

  get isFull(): boolean {
    return this.isMultiple && this.values.length >= this.limit;
  }

  indexOf(value: Json): number {
    return this.values.map(keyOf).indexOf(keyOf(value));
  }

  add(record: Json): void {
    const { control, options } = this;
    if (!control.field.editable) return;
    const value = fittedChoice(valueOf(record, options), control.field, this.isMultiple);
    const others = this.values.filter((other) => keyOf(other) !== keyOf(value));
    setAndPopulate(control.field, this.isMultiple ? [...others, value] : value, record, options.copies);
    if (this.isMultiple) this.announcement.value = control.say('choiceAdded', { name: labelOf(value) });
  }

  removeAt(index: number): void {
    const leaving = this.values[index];
    if (leaving === undefined) return;
    const { control } = this;
    const name = labelOf(leaving);
    this.announcement.value = '';
    if (!this.isMultiple) removalsOf(control).clear(name);
    else {
      const write = (values: Json[]): void => control.set(values.length ? values : undefined);
      removalsOf(control).removeItem(name, index, () => this.values, write, {
        isPossible: () => this.indexOf(leaving) < 0,
      });
    }
  }
}
