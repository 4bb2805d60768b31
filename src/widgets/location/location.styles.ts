import { css } from 'lit';

export const locationStyles = css`
  .map {
    position: relative;
    container-type: inline-size;
    min-width: min(16em, 60vw);
    overflow: clip;
    border: 1px solid var(--sl-input-border-color);
    border-radius: var(--radius);
    background: var(--sl-input-background-color);
  }

  :is(.read-only, .disabled) > .map {
    border-color: var(--line);
  }

  .invalid > .map {
    border-color: var(--danger);
  }

  .map-tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0.15em;
    padding: 0.3em;
    border-bottom: 1px solid var(--line);
  }

  .map-tools > .button {
    padding-inline: 0.6em;
    border-color: transparent;
    font-weight: 500;
  }

  .map-tools > .button:not([aria-pressed]) {
    margin-inline-start: auto;
  }

  .map [aria-pressed='true']:is(.button, .icon-button) {
    background: var(--accent-wash);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px;
  }

  @container (width < 28em) {
    .map-tools > .button.small {
      flex: auto;
      flex-direction: column;
      gap: 0;
      padding-inline: 0.2em;
      font-size: 0.8em;
    }
  }

  /* Nothing in the map stacks over the page around it. */
  .map-window {
    --ground: light-dark(#f4f6f9, #1b1e24);
    position: relative;
    isolation: isolate;
    height: var(--height, min(21em, 70vh));
    min-height: var(--min-height, 10em);
    max-height: var(--max-height);
    background: var(--ground);
    color: light-dark(#1d2330, #e6e8ee);
    forced-color-adjust: none;
  }

  /* Tiles are light whatever the page is. */
  .map-window.tiled {
    color-scheme: light;
  }

  .map-window > [role='application'] {
    position: relative;
    height: 100%;
  }

  .disabled .map-window > [role='application'] {
    opacity: 0.55;
    pointer-events: none;
  }

  .map-window:has(> :focus-visible, > [data-keyed]:focus)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 3px solid var(--accent);
    pointer-events: none;
  }

  .map-crosshair,
  .map-centre {
    position: absolute;
    visibility: hidden;
    pointer-events: none;
  }

  .map-window:has(> :focus-visible, > [data-keyed]:focus) > :is(.map-crosshair, .map-centre) {
    visibility: visible;
  }

  .map-crosshair {
    inset: calc(50% - 16px);
    background:
      linear-gradient(currentColor 38%, transparent 0 62%, currentColor 0) center / 2px 100% no-repeat,
      linear-gradient(90deg, currentColor 38%, transparent 0 62%, currentColor 0) center / 100% 2px no-repeat;
    filter: drop-shadow(0 0 1px var(--ground));
  }

  .map-centre,
  .map-credits {
    padding: 0.1em 0.5em;
    background: var(--ground);
    font-size: 0.75em;
  }

  .map-centre {
    top: 0.75em;
    left: 0.75em;
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
  }

  .map-credits {
    position: absolute;
    right: 0;
    bottom: 0;
    max-width: 100%;
    max-height: 35%;
    overflow: hidden;
    border-top-left-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  .map-zoom {
    position: absolute;
    top: 0.6em;
    right: 0.6em;
    display: grid;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: light-dark(#fff, #2a2e36);
  }

  .map-guide {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.3em 0.75em;
    min-height: 3em;
    padding: 0.35em 0.85em;
    border-top: 1px solid var(--line);
    font-size: 0.875em;
  }

  p.map-guide,
  .map-guide > p,
  .map-detail {
    color: var(--muted);
  }

  .map-guide > div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }

  .map-list {
    max-height: 16.5em;
    margin: 0;
    padding: 0;
    overflow-y: auto;
  }

  .map-list > li {
    display: flex;
    align-items: center;
    padding-block: 0.25em;
    padding-inline: 0.7em 0.3em;
    border-top: 1px solid var(--line);
  }

  .map-list > .selected {
    background: var(--wash);
  }

  .map-list > li > .icon {
    color: var(--accent);
  }

  .map-words {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 0.6em;
    min-width: 0;
    margin-inline: 0.55em;
    overflow-wrap: anywhere;
  }

  .map-detail {
    font-size: 0.85em;
  }

  .subtitle.map-note {
    margin: 0;
    white-space: normal;
  }

  @media (forced-colors: active) {
    .map [aria-pressed='true']:is(.button, .icon-button) {
      border: 3px solid Highlight;
    }
  }

  @media print {
    .map-tools,
    .map-zoom,
    div.map-guide {
      display: none;
    }

    .map-list {
      max-height: none;
    }
  }
`;
