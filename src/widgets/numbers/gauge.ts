import { css, html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { clearButton } from '../choices/clear-button.js';
import type { Control } from '../frame/control.js';

const MOVING_KEYS = /^(Arrow\w+|Home|End|PageUp|PageDown)$/;

export const gaugeStyles = css`
  .gauge {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.6em;
    min-height: var(--sl-input-height-medium);
    print-color-adjust: exact;
  }

  .reading {
    display: flex;
    align-items: center;
    gap: 0.2em;
    min-width: 0;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }

  :is(.gauge.unset, .disabled > .gauge) > .reading {
    color: var(--muted);
  }

  .invalid > .gauge > .reading {
    color: var(--danger);
  }

  .reading > .icon-button {
    font-size: 0.85em;
  }
`;

export interface Gauge {
  /** The Shoelace control. */
  readonly input: unknown;
  /** The value in words. */
  readonly reading: string;
  /** The characters of the longest value, for a control that must keep its width while the reading changes. */
  readonly longest?: number;
  /** Stores the value that the control points at. */
  readonly commit: () => void;
}

/** What a rating and a slider share: the value in words beside the control, and ways to clear it. */
export function gauge(control: Control, { input, reading, longest, commit }: Gauge): TemplateResult {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Delete' || event.key === 'Backspace') control.set(undefined);
  };
  // An empty control rests at its lowest value, so a key that leads there moves nothing, and it reports nothing.
  const onKeyUp = ({ key, target }: KeyboardEvent): void => {
    if (MOVING_KEYS.test(key) && isUnset(control) && !(target instanceof HTMLButtonElement)) commit();
  };
  return html`<div
    class=${isUnset(control) ? 'gauge unset' : 'gauge'}
    @keydown=${onKeyDown}
    @keyup=${onKeyUp}
  >
    ${input}<span class="reading" style=${styleMap({ '--longest': longest })}
      ><bdi>${reading}</bdi>${clearButton(control)}</span
    >
  </div>`;
}

export function isUnset({ value }: Control): boolean {
  return (value ?? '') === '';
}
