import { html, type TemplateResult } from 'lit';
import { strokeIcon } from '../../widgets/stroke-icon.js';

const STROKES = {
  zoomIn: 'M12 5v14M5 12h14',
  zoomOut: 'M5 12h14',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  undo: 'M8.5 5 4 9.5 8.5 14M4 9.5h10.5a5 5 0 0 1 0 10H11',
  redo: 'M15.5 5 20 9.5 15.5 14M20 9.5H9.5a5 5 0 0 0 0 10H13',
  import: 'M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5',
  download: 'M12 4v11M7.5 10.5 12 15l4.5-4.5M4 15v5h16v-5',
  refresh: 'M19.5 12a7.5 7.5 0 1 1-2.4-5.5L19.5 9M19.5 4v5h-5',
};

/** These are meant to be pressed in a quick row. */
const REPEATABLE: readonly (keyof typeof STROKES)[] = ['zoomIn', 'zoomOut', 'undo', 'redo'];

/** A button that has nothing to do keeps the focus, which a disabled one would drop. */
export function toolButton(
  icon: keyof typeof STROKES,
  label: string,
  run: () => unknown,
  isUsable = true,
): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    part="icon-button"
    aria-label=${label}
    title=${label}
    aria-disabled=${!isUsable}
    ?data-repeatable=${REPEATABLE.includes(icon)}
    @click=${() => isUsable && run()}
  >
    ${strokeIcon(STROKES[icon], icon)}
  </button>`;
}
