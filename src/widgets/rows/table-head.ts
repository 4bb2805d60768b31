import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { isCheckbox } from '../../core/schema/field-spec.js';
import type { Control } from '../frame/control.js';
import { helpButton } from '../frame/description.js';
import { cellOf, type Columns } from './columns.js';

/** The least width of a column in em, by what it holds. Text shares the room that the others leave. */
const WIDTHS = { tick: 6, number: 8, text: 11, moment: 14, slider: 16, nested: 21, buttons: 7 };

/** Widgets that one line of a text's width would cramp. */
const KINDS = new Map<string | undefined, Heading['holds']>([
  ['slider', 'slider'],
  ['datetimeperiod', 'nested'],
  ['texteditor', 'nested'],
  ['location', 'nested'],
  ['signature', 'nested'],
]);
/** A rating's stars do not wrap. */
const STAR_WIDTH = 1.75;
const MOST_STARS = 10;

interface Heading {
  readonly content: unknown;
  readonly holds: keyof typeof WIDTHS;
  /** In em, where it needs more than others of its kind. */
  readonly width?: number;
}

/** The head of a table, and the width in em below which the table scrolls. */
export function tableHead(
  table: Control,
  rows: readonly Field[],
  columns: Columns,
): { head: unknown; width: number } {
  const headings: Heading[] = columns.keys.flatMap((key) => propertyHeading(table, rows, key) ?? []);
  if (columns.hasPickers) headings.unshift({ content: table.say('kindColumn'), holds: 'text' });
  if (columns.hasEntries) headings.push({ content: table.say('entriesColumn'), holds: 'nested' });
  if (!headings.length) headings.push({ content: table.say('value'), holds: 'text' });
  if (table.field.editable) {
    const content = html`<span class="visually-hidden">${table.say('buttonsColumn')}</span>`;
    headings.push({ content, holds: 'buttons' });
  }
  const cell = ({ content, holds, width = WIDTHS[holds] }: Heading): unknown =>
    html`<th scope="col" style=${styleMap({ width: holds === 'text' ? undefined : `${width}em` })}>
      <span class="column-name">${content}</span>
    </th>`;
  return {
    head: html`<thead>
      <tr>
        ${headings.map(cell)}
      </tr>
    </thead>`,
    width: headings.reduce((sum, { holds, width = WIDTHS[holds] }) => sum + width, 0),
  };
}

function propertyHeading({ view }: Control, rows: readonly Field[], key: string): Heading | undefined {
  const cells = rows.flatMap((row) => cellOf(row, key) ?? []);
  const [first] = cells;
  if (!first) return undefined;
  // A control of its own, so that the description here shares no id with the one in the cell.
  const control = view.host.createControl(first, view);
  const isMarked = control.name !== control.title || cells.every(needsValue);
  const mark = isMarked ? html`<span class="mark" aria-hidden="true"> *</span>` : nothing;
  return { content: html`<span>${control.name}${mark}</span>${helpButton(control)}`, ...sizeOf(first) };
}

/** A checkbox in `required` may stay unticked. */
function needsValue({ required, readOnly, spec }: Field): boolean {
  return required && !readOnly && (spec.type !== 'boolean' || spec.choices !== undefined);
}

function sizeOf(field: Field): Omit<Heading, 'content'> {
  const { variant, limits, options } = field.spec;
  if (variant === 'rating') {
    const stars = Math.min(limits.maximum ?? limits.exclusiveMaximum ?? 0, MOST_STARS);
    return { holds: 'number', width: Math.max(WIDTHS.text, stars * STAR_WIDTH + 1) };
  }
  const hasAnswer = variant === 'switch' && (options.trueLabel ?? options.falseLabel) !== undefined;
  return { holds: hasAnswer ? 'text' : (KINDS.get(variant) ?? kindOf(field)) };
}

function kindOf({ spec }: Field): Heading['holds'] {
  if (spec.shape !== 'value') return 'nested';
  if (isCheckbox(spec)) return 'tick';
  if (spec.limits.format === 'date-time') return 'moment';
  const isNumber = spec.type === 'number' || spec.type === 'integer';
  return isNumber && !spec.choices && !spec.variant ? 'number' : 'text';
}
