import type { ReadonlySignal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { each, watch } from '../../ui/watch.js';
import type { Control } from './control.js';
import { columnsOf, GRID_COLUMNS } from './frame.js';

interface Block {
  fields: Field[];
  turn?: ReadonlySignal<boolean>;
}

const BLOCK_SIZE = 12;
const FIRST_BLOCKS = 4;
/** Below this many blocks, skipping those off screen saves nothing. */
const MANY_BLOCKS = 4;

export function drawField(control: Control, field: Field): unknown {
  return watch(control.view.control(field).draw);
}

/**
 * Returns a function that draws fields in blocks, each when the painter gives it its turn. A field stays in its
 * block while others come and go, so it is never drawn anew under the user's hands.
 */
export function blocks(
  control: Control,
  draw = (field: Field): unknown => drawField(control, field),
): (fields: readonly Field[]) => TemplateResult {
  let current: Block[] = [];
  let rest: ReadonlySignal<boolean> | undefined;

  const drawBlock = (block: Block): unknown =>
    watch(() => {
      const { fields } = block;
      block.turn ??= control.view.painter.turn(
        fields.filter((field) => !field.children.peek().length).length,
      );
      if (!block.turn.value) return placeholder(fields.length);
      return html`<div class="block">${each(fields, draw)}</div>`;
    });

  return (fields) => {
    current = distribute(fields, current);
    const classes = [
      'fields',
      current.length >= MANY_BLOCKS && 'long',
      fields.some((field) => field.options.grid) && 'gridded',
    ];
    // Even a placeholder for each block would hold up the first screen of a long form, so one stands for them all.
    if (current.length > FIRST_BLOCKS) rest ??= control.view.painter.later();
    const drawn = rest?.value === false ? current.slice(0, FIRST_BLOCKS) : current;
    const waiting = (current.length - drawn.length) * BLOCK_SIZE;
    return html`<div class=${classes.filter(Boolean).join(' ')}>
      ${each(drawn, drawBlock)}${waiting ? placeholder(waiting) : nothing}
    </div>`;
  };
}

function placeholder(fields: number): TemplateResult {
  return html`<div class="block pending" style=${styleMap({ '--count': fields })}></div>`;
}

function distribute(fields: readonly Field[], before: readonly Block[]): Block[] {
  const homes = new Map(before.flatMap((block) => block.fields.map((field) => [field, block] as const)));
  const used = new Set<Block>();
  let open: Block | undefined;
  let column = 0;
  for (const field of fields) {
    const home = homes.get(field);
    const columns = columnsOf(field);
    // Each block is a grid of its own, so one may only begin where a line does.
    const beginsLine = column === 0 || column + columns > GRID_COLUMNS;
    column = (beginsLine ? columns : column + columns) % GRID_COLUMNS;
    const isFull = !open || (open.fields.length >= BLOCK_SIZE && beginsLine);
    if (!open || (home ? !used.has(home) : isFull)) {
      open = home && !used.has(home) ? home : { fields: [] };
      open.fields = [];
      used.add(open);
    }
    open.fields.push(field);
  }
  return [...used];
}
