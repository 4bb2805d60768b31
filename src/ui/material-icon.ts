import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { watch } from './watch.js';

/** An icon that a config names. It stays blank until its shapes have loaded. */
export function materialIcon(name: string): TemplateResult {
  const shapes = signal<unknown>(nothing);
  import('./material-shapes.js')
    .then(async ({ shapesOf }) => (shapes.value = await shapesOf(name)))
    .catch(() => undefined);
  return html`<svg class="icon solid" viewBox="0 0 24 24" aria-hidden="true">
    ${watch(() => shapes.value)}
  </svg>`;
}
