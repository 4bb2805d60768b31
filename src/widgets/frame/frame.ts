import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Field } from '../../core/form/field.js';
import { asNumber } from '../../core/json.js';
import type { Widget } from '../widget.js';
import { branchPickers } from './branch-picker.js';
import type { Control } from './control.js';
import { helpButton, subtitle } from './description.js';
import { errorMessage, mappingStatus } from './messages.js';
import { fieldTools } from './tools.js';

type Kind = Widget['frame'];

export const GRID_COLUMNS = 12;

/** Puts a field's title, description and message around its widget. */
export function frame(control: Control, kind: Kind, content: unknown): TemplateResult {
  const { field, id, error } = control;
  const isGroup = kind === 'set' || (kind === 'section' && Boolean(field.parent));
  const hasSubtitle = kind === 'section' || field.spec.options.helpMessageSubtitle === true;
  const isRoot = kind === 'section' && !field.parent;
  const extras = isRoot ? nothing : [hasSubtitle ? nothing : helpButton(control), fieldTools(control)];
  const note = hasSubtitle && !isRoot ? subtitle(control) : nothing;
  const head = isRoot ? nothing : heading(control, kind, extras, kind === 'inline' ? content : nothing);
  const body = kind === 'inline' ? nothing : content;
  return html`<div
    id="${id}-field"
    class=${classesOf(field, kind, error)}
    part=${kind === 'section' ? 'group' : 'field'}
    data-path=${field.path}
    role=${isGroup ? 'group' : nothing}
    aria-labelledby=${isGroup ? `${id}-label` : nothing}
    aria-describedby=${(isGroup ? control.describedBy : undefined) ?? nothing}
    style=${stylesOf(field)}
    .field=${field}
  >
    ${kind === 'inline' ? [branchPickers(control), head, note] : [head, note, branchPickers(control)]}${body}${errorMessage(control)}${mappingStatus(control)}
  </div>`;
}

/** The field whose frame holds this element. */
export function fieldAt(element: EventTarget | null): Field | undefined {
  const wrapper = element instanceof Element ? element.closest('[data-path]') : null;
  return (wrapper as { field?: Field } | null)?.field;
}

function heading(control: Control, kind: Kind, extras: unknown, before: unknown): unknown {
  if (kind === 'none') return nothing;
  const { id, name, title, field } = control;
  // An asterisk that the schema has written into the title is the mark; it gets no second one.
  const isWritten = name !== title;
  const isMarked = field.required && !field.readOnly && kind !== 'section' && !isOptionalTick(field);
  const mark = isWritten || isMarked ? html`<span class="mark" aria-hidden=${!isWritten}> *</span>` : nothing;
  const label =
    kind === 'label' || kind === 'inline'
      ? html`<label id="${id}-label" class="label" part="label" for=${id}>${name}${mark}</label>`
      : html`<span id="${id}-label" class="label" part="label">${name}${mark}</span>`;
  return html`<div class="head">${before}${label}${extras}</div>`;
}

/** A checkbox in `required` may stay unticked, unless only `true` is allowed. */
function isOptionalTick(field: Field): boolean {
  const { type, choices, layout } = field.spec;
  return type === 'boolean' && !choices && !layout?.checks.length;
}

export function columnsOf(field: Field): number {
  const { grid } = field.spec.options;
  const columns = asNumber((grid as { columns?: unknown } | undefined)?.columns) ?? GRID_COLUMNS;
  return Math.min(GRID_COLUMNS, Math.max(1, Math.round(columns)));
}

function classesOf(field: Field, kind: Kind, error: string | undefined): string {
  const { layout, options } = field.spec;
  const states = [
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
