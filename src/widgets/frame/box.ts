import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { materialIcon } from '../../ui/material-icon.js';
import type { Control } from './control.js';

export interface BoxParts {
  readonly before?: unknown;
  /** Buttons that belong to the input, such as the one that opens a calendar. */
  readonly after?: unknown;
  /** A `.popup`, which opens under the box. */
  readonly popup?: unknown;
}

/** The bordered box around an input, with the icon, prefix and suffix that a config gives it. */
export function box(
  control: Control,
  input: unknown,
  { before, after, popup }: BoxParts = {},
): TemplateResult {
  const { layout } = control.field.spec;
  const start = layout ? [layoutIcon(control), affix(layout.prefix), before] : before;
  const end = layout ? [affix(layout.suffix), after] : after;
  // Most boxes hold only their input, and each binding costs every one of them nodes and memory.
  if (!start && !end && !popup) return html`<div class="box" part="box">${input}</div>`;
  // prettier-ignore
  return html`<div class=${popup ? 'box popup-anchor' : 'box'} part="box">${start}${input}${end}${popup}</div>`;
}

export function layoutIcon(control: Control): unknown {
  const name = control.field.spec.layout?.icon;
  return name ? guard([name], () => materialIcon(name)) : nothing;
}

function affix(text: string | undefined): unknown {
  return text ? html`<span class="affix">${text}</span>` : nothing;
}

/** A text with no right-to-left letter, such as a phone number or a code, would be scrambled on a right-to-left page. */
export function directionOf(text: string): 'ltr' | undefined {
  return text && !/[\u0590-\u08ff\u200f\ufb1d-\ufefc]/.test(text) ? 'ltr' : undefined;
}

/** A value that cannot be edited, in a box that can still be focused, read out and copied from. */
export function readOnlyBox(control: Control, text: string, parts?: BoxParts): TemplateResult {
  const input = html`<input
    type="text"
    part="input"
    id=${control.id}
    readonly
    dir=${directionOf(text) ?? nothing}
    .value=${text}
    aria-invalid=${control.error ? 'true' : nothing}
    aria-describedby=${control.describedBy ?? nothing}
  />`;
  return box(control, input, parts);
}
