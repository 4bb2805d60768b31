import { html, nothing, type TemplateResult } from 'lit';
import { strokeIcon } from '../stroke-icon.js';

const STROKES = {
  Point: 'M12 21s6.5-6 6.5-11.5a6.5 6.5 0 1 0-13 0C5.5 15 12 21 12 21ZM12 7.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4Z',
  LineString: 'M4 18 9.5 8l5 8L20 6',
  Polygon: 'M4 9.5 12 4l8 5-2.5 11h-10Z',
  move: 'M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5',
  buffer: 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17ZM12 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4Z',
  zoomIn: 'M12 5v14M5 12h14',
  zoomOut: 'M5 12h14',
};

export type MapIcon = keyof typeof STROKES;

interface MapButton {
  readonly label: string;
  readonly run: (event: MouseEvent) => unknown;
  readonly icon?: TemplateResult;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  /** It is meant to be pressed several times in a row. */
  readonly repeatable?: boolean;
}

export function mapIcon(name: MapIcon): TemplateResult {
  return strokeIcon(STROKES[name]);
}

export function textButton({
  label,
  run,
  icon,
  pressed,
  disabled = false,
  repeatable = false,
}: MapButton): TemplateResult {
  return html`<button
    type="button"
    class="button small"
    part="button"
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    ?data-repeatable=${repeatable}
    @click=${run}
  >
    ${icon}${label}
  </button>`;
}

export function mapIconButton({
  label,
  run,
  icon,
  pressed,
  disabled = false,
  repeatable = false,
}: MapButton): TemplateResult {
  return html`<button
    type="button"
    class="icon-button"
    part="icon-button"
    aria-label=${label}
    title=${label}
    aria-pressed=${pressed ?? nothing}
    ?disabled=${disabled}
    ?data-repeatable=${repeatable}
    @click=${run}
  >
    ${icon}
  </button>`;
}
