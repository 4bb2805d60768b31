import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { NOW } from '../../ui/painter.js';
import { each, watch } from '../../ui/watch.js';
import { distribute, type Batch } from './batches.js';
import type { Control } from './control.js';
import { columnsOf, GRID_COLUMNS } from './frame.js';

type Block = Batch<Field>;
/** A long form draws its blocks in runs, since even a placeholder for each would hold up input. */
type Run = Batch<Block>;

const BLOCK_SIZE = 12;
/** Below this many blocks, skipping those off screen saves nothing. */
const MANY_BLOCKS = 4;
const RUN_SIZE = 20;

export function drawField(control: Control, field: Field): unknown {
  return watch(control.view.control(field).draw);
}

/** Returns a function that draws fields in blocks, each when the painter gives it its turn. */
export function blocks(
  control: Control,
  draw = (field: Field): unknown => drawField(control, field),
): (fields: readonly Field[]) => TemplateResult {
  const { painter } = control.view;
  let current: Block[] = [];
  let runs: Run[] = [];

  const drawBlock = (block: Block): unknown =>
    watch(() => {
      const { items } = block;
      block.turn ??= painter.turn(items.filter((field) => !field.children.peek().length).length);
      if (!block.turn.value) return placeholder(items.length);
      return html`<div class="block">${each(items, draw)}</div>`;
    });

  const drawRun = (run: Run, index: number, classes: string): unknown =>
    watch(() => {
      const { items } = run;
      run.turn ??= index ? painter.later() : NOW;
      // Most groups have only this one, and it costs them no element.
      if (run.turn === NOW) return each(items, drawBlock);
      const count = items.length * BLOCK_SIZE;
      if (!run.turn.value) return placeholder(count);
      const size = styleMap({ '--count': count });
      return html`<div class="${classes} run" style=${size}>${each(items, drawBlock)}</div>`;
    });

  return (fields) => {
    current = inBlocks(fields, current);
    runs = inRuns(current, runs);
    const isGridded = fields.some((field) => field.options.grid);
    const classes = `fields${current.length >= MANY_BLOCKS ? ' long' : ''}${isGridded ? ' gridded' : ''}`;
    return html`<div class=${classes}>${each(runs, (run, index) => drawRun(run, index, classes))}</div>`;
  };
}

function inRuns(all: readonly Block[], before: readonly Run[]): Run[] {
  return distribute(all, before, (_, open) => open.length >= (open[0] === all[0] ? MANY_BLOCKS : RUN_SIZE));
}

function inBlocks(fields: readonly Field[], before: readonly Block[]): Block[] {
  let column = 0;
  return distribute(fields, before, (field, open) => {
    const columns = columnsOf(field);
    // Each block is a grid of its own, so one may only begin where a line does.
    const beginsLine = column === 0 || column + columns > GRID_COLUMNS;
    column = (beginsLine ? columns : column + columns) % GRID_COLUMNS;
    return beginsLine && open.length >= BLOCK_SIZE;
  });
}

function placeholder(fields: number): TemplateResult {
  return html`<div class="block pending" style=${styleMap({ '--count': fields })}></div>`;
}
