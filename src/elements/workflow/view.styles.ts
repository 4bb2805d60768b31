import { css } from 'lit';

export const viewStyles = css`
  .root {
    height: 100%;
  }

  /* The diagram takes what is left of a height that the host has set. */
  .viewer {
    display: flex;
    flex-direction: column;
    gap: 0.5em;
    height: 100%;
  }

  .stage {
    --paper: var(--surface);
    --ink: light-dark(#22242a, #e4e6eb);
    position: relative;
    flex: 1 1 24em;
    min-height: 10em;
    overflow: hidden;
    isolation: isolate;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
    color: var(--ink);
  }

  .drawing {
    position: absolute;
    inset: 0;
  }

  .drawing .djs-container > svg {
    touch-action: pan-y pinch-zoom;
  }

  .drawing .djs-container > svg:focus {
    touch-action: pinch-zoom;
  }

  .drawing .djs-container > svg:focus-visible {
    outline: var(--sl-focus-ring);
    outline-offset: -2px;
  }

  .drawing .bio-theme-parent {
    --bio-surface: var(--paper);
    --bio-surface-overlay: var(--paper);
    --bio-surface-subtle: color-mix(in srgb, var(--ink) 4%, var(--paper));
    --bio-surface-medium: color-mix(in srgb, var(--ink) 10%, var(--paper));
    --bio-text: var(--ink);
    --bio-text-subtle: color-mix(in srgb, var(--ink) 80%, var(--paper));
    --bio-text-subtlest: color-mix(in srgb, var(--ink) 70%, var(--paper));
    --bio-text-on-primary: var(--on-accent);
    --bio-border: color-mix(in srgb, var(--ink) 22%, var(--paper));
    --bio-border-disabled: var(--line);
    --bio-primary: var(--accent);
    --bio-primary-surface: var(--accent-wash);
    --bio-focus: var(--accent);
    --bio-focus-surface: var(--accent-wash);
    --bio-canvas-accent: var(--accent);
    --bio-canvas-accent-subtle: color-mix(in srgb, var(--accent) 50%, var(--paper));
    --bio-danger: var(--danger);
    --bio-danger-surface-subtle: color-mix(in srgb, var(--danger) 10%, var(--paper));
  }

  /* The licence of bpmn-js wants its mark in full view: on top of all, and on a light ground in any theme. */
  .bjs-powered-by {
    z-index: 1000 !important;
    margin: -6px;
    padding: 3px 6px;
    border-radius: 4px;
    background: #fff;
    forced-color-adjust: none;
  }

  /* Colours in a file were chosen for white paper. */
  .djs-shape.colored:not([data-element-id$='_label']) {
    --paper: #fff;
    --ink: #22242a;
  }

  .is-waiting {
    --tone: var(--accent);
  }

  .is-failed {
    --tone: var(--danger);
  }

  :is(.is-waiting, .is-failed) > .djs-visual > :first-child {
    stroke: var(--tone) !important;
    stroke-width: 4px !important;
    fill: color-mix(in srgb, var(--tone) 14%, var(--paper)) !important;
  }

  .is-failed > .djs-visual > :first-child {
    stroke-dasharray: 8 7;
  }

  .zoom {
    position: absolute;
    inset-block-start: 0.5em;
    inset-inline-end: 0.5em;
    display: flex;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--paper);
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em 1em;
    font-size: 0.9em;
  }

  .legend:not(:has(span)) {
    margin-top: -0.55em;
  }

  .where {
    overflow-wrap: anywhere;
  }

  .where::before {
    content: '';
    display: inline-block;
    width: 0.8em;
    height: 0.8em;
    margin-inline-end: 0.45em;
    border: 2px solid var(--accent);
    border-radius: 0.2em;
    vertical-align: -0.05em;
  }

  .where.failed::before {
    border: 2px dashed var(--danger);
  }

  @media (forced-colors: active) {
    .stage {
      --paper: Canvas;
      --ink: CanvasText;
    }
  }

  @media print {
    .zoom {
      display: none;
    }
  }
`;
