import { html, nothing, type TemplateResult } from 'lit';
import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import { until } from 'lit/directives/until.js';

/** An icon that a config names. The set is part of the build, and loads one initial letter at a time. */
export function materialIcon(name: string): TemplateResult {
  const shapes = import('virtual:material-icons')
    .then(({ byInitial }) => byInitial.get(name.charAt(0))?.())
    .then((icons) => unsafeSVG(icons?.default.get(name)))
    .catch(() => nothing);
  return html`<svg class="icon solid" viewBox="0 0 24 24" aria-hidden="true">${until(shapes)}</svg>`;
}
