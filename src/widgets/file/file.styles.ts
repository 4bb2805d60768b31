import { css } from 'lit';

export const fileStyles = css`
  .files {
    --tone: var(--accent);
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.5em;
  }

  .tinted > .files {
    --tone: light-dark(oklch(from var(--tint) min(l, 0.48) c h), oklch(from var(--tint) max(l, 0.8) c h));
  }

  .drop-zone {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.75em;
    padding: 0.75em;
    border: 1px dashed var(--sl-input-border-color);
    border-radius: var(--radius);
    background: var(--sl-input-background-color);
    overflow-wrap: anywhere;
    transition: background-color var(--sl-transition-fast);
  }

  .field[style*='--height'] > .files > .drop-zone:not(.compact) {
    flex-direction: column;
    justify-content: center;
    gap: 0.35em;
    min-height: min(var(--height), 12em);
    text-align: center;
  }

  .drop-zone.compact {
    padding-block: 0.5em;
  }

  /* The real input lies over the whole zone, unseen. */
  .drop-zone > input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    font-size: 0;
    opacity: 0;
    cursor: pointer;
  }

  :is(.drop-zone, .file-chip) > .icon {
    color: var(--tone);
    font-size: 1.15em;
  }

  .drop-action {
    color: var(--tone);
    font-weight: 600;
  }

  .file-note {
    color: var(--muted);
    font-size: 0.85em;
  }

  .drop-zone .file-note {
    display: block;
  }

  .field[style*='--fill'] > .files > .drop-zone {
    background: color-mix(in srgb, var(--fill) 16%, var(--sl-input-background-color));
  }

  .filled > .files > .drop-zone {
    background: var(--wash);
  }

  .rounded > .files :is(.drop-zone, .file-chip) {
    border-radius: 1.3em;
  }

  .drop-zone:is(:hover, .over) {
    border-color: var(--tone);
  }

  .drop-zone.over {
    border-style: solid;
    box-shadow: inset 0 0 0 100vmax color-mix(in srgb, var(--tone) 10%, transparent);
  }

  .drop-zone:has(> input:focus-visible) {
    outline: var(--sl-focus-ring);
    outline-offset: -1px;
  }

  .invalid > .files > .drop-zone {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .field.disabled > .files {
    --tone: var(--muted);
  }

  .field.disabled > .files > .drop-zone {
    border-color: var(--line);
    background: var(--wash);
  }

  .drop-zone > input:disabled {
    cursor: not-allowed;
  }

  .file-list {
    display: grid;
    gap: 0.35em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .file-chip {
    display: flex;
    align-items: center;
    min-width: 0;
    min-height: var(--sl-input-height-medium);
    padding-inline: 0.75em 0.2em;
    border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 7%, transparent);
  }

  .file-chip.failed {
    --tone: var(--danger);
  }

  .file-text {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.6em;
    min-width: 0;
    padding: 0.45em 0.75em;
    padding-inline-end: 0.35em;
  }

  .file-name {
    min-width: 0;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .file-text > :is(.error, progress) {
    width: 100%;
  }

  .file-text .error p {
    margin: 0;
  }

  .file-text > progress {
    height: 0.3em;
    margin-block: 0.3em 0.2em;
    accent-color: var(--tone);
  }

  @media (forced-colors: none) {
    .file-text > progress:not(:indeterminate) {
      overflow: hidden;
      border: 0;
      border-radius: 1em;
      background: var(--line);
      appearance: none;
    }

    .file-text > progress:not(:indeterminate)::-webkit-progress-bar {
      background: none;
    }

    .file-text > progress::-webkit-progress-value {
      background: var(--tone);
    }

    .file-text > progress::-moz-progress-bar {
      background: var(--tone);
    }
  }

  .image-preview {
    width: 100%;
    margin-block: 0.45em 0.3em;
  }

  .image-preview > canvas {
    display: block;
    max-width: 100%;
    max-height: var(--height, 11em);
    border-radius: calc(var(--radius) * 0.7);
  }

  /* The icon and the buttons stay beside the name. */
  .file-chip:has(.image-preview) {
    align-items: start;
  }

  .file-chip:has(.image-preview) > .icon {
    margin-top: 0.5em;
  }

  .file-chip:has(.image-preview) > .icon-button {
    margin-top: 0.15em;
  }

  .pdf-viewer {
    justify-content: center;
    width: 100%;
    height: var(--height, 32em);
    min-height: var(--min-height);
    max-height: var(--max-height);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
  }

  .no-preview {
    color: var(--muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  @media (hover: none) {
    .drop-invitation {
      display: none;
    }
  }

  @media print {
    .drop-zone.compact {
      display: none;
    }
  }
`;
