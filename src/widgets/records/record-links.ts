import { html, nothing } from 'lit';
import { textOf, type Json } from '../../core/json.js';
import { identificationOf, labelOf } from '../../core/records/record-value.js';
import { navigate } from '../display/navigate.js';
import type { Control } from '../frame/control.js';

/** A link to each chosen record's own page, which only the host knows. */
export function recordLinks(control: Control, chosen: readonly Json[]): unknown {
  const links = chosen.flatMap((value) => {
    const id = textOf(identificationOf(value));
    if (!id) return [];
    return html`<button
      type="button"
      class="link-button"
      role="link"
      ?disabled=${control.disabled}
      @click=${() => navigate(control, id)}
    >
      ${control.say('recordOpen', { name: labelOf(value) })}
    </button>`;
  });
  return links.length ? html`<p class="record-links">${links}</p>` : nothing;
}
