import { html, type TemplateResult } from 'lit';
import { icon, type IconName } from './icons.js';

export interface IconButton {
  readonly icon: IconName;
  readonly label: string;
  readonly run: (event: Event) => unknown;
  readonly disabled?: boolean;
  /** Each click of a quick row counts, as for the next month. */
  readonly repeatable?: boolean;
}

export function iconButton({
  icon: name,
  label,
  run,
  disabled = false,
  repeatable,
}: IconButton): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    part="icon-button"
    data-icon=${name}
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    ?data-repeatable=${repeatable}
    @click=${run}
  >
    ${icon(name)}
  </button>`;
}
