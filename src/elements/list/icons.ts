import { html, type TemplateResult } from 'lit';

const STROKES = {
  filter: 'M4 6h16M7 12h10M10 18h4',
  columns: 'M4 5h16v14H4ZM9.5 5v14M14.5 5v14',
  edit: 'm4 20 1-4.5L16.5 4 20 7.5 8.5 19ZM14 6.5l3.5 3.5',
};

export function listIcon(name: keyof typeof STROKES): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${STROKES[name]} /></svg>`;
}
