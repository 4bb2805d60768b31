import { css } from 'lit';

/** What Leaflet needs to place its panes, and the look of all that we have it draw. */
export const leafletStyles = css`
  .leaflet-container {
    overflow: hidden;
    outline: 0;
    cursor: grab;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }

  .leaflet-pane,
  .leaflet-pane > svg,
  .leaflet-layer,
  .leaflet-tile-container,
  .leaflet-tile,
  .leaflet-marker-icon {
    position: absolute;
    top: 0;
    left: 0;
  }

  .leaflet-pane {
    z-index: 0;
  }

  .leaflet-pane > svg,
  .leaflet-tile {
    pointer-events: none;
  }

  .leaflet-tile:not(.leaflet-tile-loaded) {
    visibility: hidden;
  }

  .leaflet-control-scale {
    position: absolute;
    bottom: 2em;
    left: 0.75em;
    font-size: 0.75em;
    pointer-events: none;
  }

  .leaflet-control-scale-line {
    padding-inline: 0.35em;
    border: 1px solid;
    border-top: 0;
    white-space: nowrap;
  }

  .map-grid .leaflet-tile {
    background:
      linear-gradient(var(--line) 1px, transparent 0) 0 0 / 64px 64px,
      linear-gradient(90deg, var(--line) 1px, transparent 0) 0 0 / 64px 64px;
  }

  .map-shape {
    stroke: var(--accent);
  }

  .map-shape:not([fill='none']) {
    fill: var(--accent);
  }

  .map-shape:is(.buffer, .lead) {
    stroke-width: 1.5;
    stroke-dasharray: 4 5;
    fill-opacity: 0.12;
  }

  .map-shape.dot {
    stroke: var(--ground);
    stroke-width: 2.5;
    fill-opacity: 1;
  }

  .map-shape.corner:not([fill='none']) {
    stroke-width: 2;
    fill: var(--ground);
    fill-opacity: 1;
  }

  .placing > .leaflet-container {
    cursor: crosshair;
  }

  .moving:not(.placing) path.leaflet-interactive {
    cursor: pointer;
    pointer-events: auto;
  }

  .map-handle {
    cursor: move;
  }

  .map-handle::before {
    content: '';
    position: absolute;
    inset: 7px;
    border: 2px solid var(--accent);
    border-radius: 3px;
    background: var(--ground);
  }

  .map-handle.whole::before {
    inset: 4px;
    border-width: 6px;
    border-radius: 50%;
  }

  .map-handle.held::before {
    background: var(--accent);
    box-shadow: 0 0 0 6px color-mix(in srgb, var(--accent) 30%, transparent);
  }
`;
