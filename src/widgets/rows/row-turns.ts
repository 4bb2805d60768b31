import { signal } from '@preact/signals-core';
import { guard } from 'lit/directives/guard.js';
import type { Field } from '../../core/form/field.js';
import type { Painter } from '../../ui/painter.js';
import { watch } from '../../ui/watch.js';

/** Draws each row when the painter comes to it, and again only for its own sake. */
export class RowTurns {
  private readonly wanted = signal<Field | undefined>(undefined);

  constructor(
    private readonly painter: Painter,
    private readonly placeholder: unknown,
  ) {}

  /** The focus is on its way to this row, so it goes before the others. */
  hurry(row: Field): void {
    this.wanted.value = row;
  }

  /** `fields` is how many the row draws outside a block of its own. */
  draw(row: Field, fields: number, drawRow: () => unknown): unknown {
    return guard([row], () => {
      const turn = this.painter.turn(fields);
      let isDue = false;
      return watch(() => {
        isDue ||= turn.value || this.wanted.value === row;
        return isDue ? drawRow() : this.placeholder;
      });
    });
  }
}
