import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { asNumber } from '../../core/json.js';
import type { Widget } from '../widget.js';
import { branchPickers } from './branch-picker.js';
import type { Control } from './control.js';
import { helpButton, subtitle } from './description.js';
import { errorMessage, mappingStatus, ruleNote } from './messages.js';
import { fieldTools } from './tools.js';
import { attributes, type Attributes } from './wire.js';

type Kind = NonNullable<Widget['frame']>;

export const GRID_COLUMNS = 12;

/** Puts a field's title, description and message around its widget. */
export function frame(control: Control, kind: Kind, content: unknown): TemplateResult {
  const { field, id, error } = control;
  const isRoot = kind === 'section' && !field.parent;
  const isGroup = kind === 'set' || (kind === 'section' && !isRoot);
  const hasSubtitle = kind === 'section' || field.spec.options.helpMessageSubtitle === true;
  const extras = present(hasSubtitle ? nothing : helpButton(control), fieldTools(control));
  // A checkbox stands in the heading, before its label. The root's title is the form's header.
  const isInline = kind === 'inline';
  const head = isRoot ? nothing : heading(control, kind, extras, isInline ? content : nothing);
  const lead = present(hasSubtitle && !isRoot ? subtitle(control) : nothing, branchPickers(control));
  const messages = present(errorMessage(control), mappingStatus(control), ruleNote(control));
  // prettier-ignore
  return html`<div
    id="${id}-field"
    class=${classesOf(field, kind, error)}
    part=${kind === 'section' ? 'group' : 'field'}
    data-path=${field.path}
    .field=${field}
    ${attributes(isGroup ? groupAttributes(control) : NOT_A_GROUP)}
    style=${stylesOf(field)}
  >${head}${lead}${isInline ? nothing : content}${messages}</div>`;
}

/** Most fields have none of these parts, and an empty list would still cost each of them nodes. */
function present(...parts: unknown[]): unknown {
  return parts.some((part) => part !== nothing) ? parts : nothing;
}

const NOT_A_GROUP = { role: undefined, 'aria-labelledby': undefined, 'aria-describedby': undefined };

function groupAttributes({ id, describedBy }: Control): Attributes {
  return { role: 'group', 'aria-labelledby': `${id}-label`, 'aria-describedby': describedBy };
}

/** The field whose frame holds this element. */
export function fieldAt(element: EventTarget | null | undefined): Field | undefined {
  const wrapper =
    element instanceof Element
      ? (element.closest('[slot^="/"]')?.assignedSlot ?? element).closest('[data-path]')
      : null;
  return (wrapper as { field?: Field } | null)?.field;
}

function heading(control: Control, kind: Kind, extras: unknown, before: unknown): unknown {
  if (kind === 'none') return nothing;
  const { id, name, title, field } = control;
  // An asterisk that the schema has written into the title is the mark; it gets no second one.
  const isWritten = name !== title;
  const isMarked = field.required && !field.readOnly && kind !== 'section' && !isOptionalTick(field);
  const mark = isWritten || isMarked ? html`<span class="mark" aria-hidden=${!isWritten}> *</span>` : nothing;
  // prettier-ignore
  return kind === 'label' || kind === 'inline'
    ? html`<div class="head">${before}<label id="${id}-label" class="label" part="label" for=${id}>${name}${mark}</label>${extras}</div>`
    : html`<div class="head"><span id="${id}-label" class="label" part="label">${name}${mark}</span>${extras}</div>`;
}

/** A checkbox in `required` may stay unticked, unless only `true` is allowed. */
function isOptionalTick(field: Field): boolean {
  const { type, choices, layout } = field.spec;
  return type === 'boolean' && !choices && !layout?.checks.length;
}

export function columnsOf(field: Field): number {
  const { grid } = field.options;
  const columns = asNumber((grid as { columns?: unknown } | undefined)?.columns) ?? GRID_COLUMNS;
  return Math.min(GRID_COLUMNS, Math.max(1, Math.round(columns)));
}

function classesOf(field: Field, kind: Kind, error: string | undefined): string {
  const { layout, options } = field.spec;
  const states = [
    kind === 'section' && field.parent?.parent && 'inner',
    error && 'invalid',
    field.readOnly && 'read-only',
    field.disabled && 'disabled',
    layout?.rounded && 'rounded',
    layout?.filled && 'filled',
    layout?.color && 'tinted',
    options.truncate && 'truncate',
  ];
  return ['field', `${kind}-frame`, ...states.filter(Boolean)].join(' ');
}

function stylesOf(field: Field): unknown {
  const { layout, options } = field.spec;
  if (!layout && !options.grid) return nothing;
  const { height, minHeight, maxHeight } = layout?.size ?? {};
  return styleMap({
    '--columns': options.grid ? columnsOf(field) : undefined,
    '--tint': layout?.color,
    '--fill': layout?.background,
    '--height': height,
    '--min-height': minHeight,
    '--max-height': maxHeight,
  });
}
