import { html, type TemplateResult } from 'lit';

/** An icon that loads with its widget. The strokes are on the 24 by 24 grid of the shared icons. */
export function strokeIcon(strokes: string, className = ''): TemplateResult {
  return html`<svg class="icon ${className}" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${strokes} />
  </svg>`;
}
