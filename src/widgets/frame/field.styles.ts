import { css } from 'lit';

/** The frame of a field: title, description and messages. */
export const fieldStyles = css`
  .field {
    /* What a config gives one field must not reach those inside it. */
    --columns: initial;
    --height: initial;
    --min-height: initial;
    --max-height: initial;
    display: flex;
    flex-direction: column;
    gap: 0.35em;
    min-width: 0;
    scroll-margin: 2em;
  }

  .field.pending {
    min-height: 4.3em;
  }

  .widget-pending {
    height: var(--sl-input-height-medium);
    border-radius: var(--radius);
    background: var(--wash);
  }

  .head {
    display: flex;
    align-items: center;
    gap: 0.25em;
    min-width: 0;
  }

  .label {
    min-width: 0;
    font-size: 0.92em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .truncate .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* The tint keeps its hue, at a lightness that can be read. */
  .tinted > .head > .label {
    color: light-dark(oklch(from var(--tint) min(l, 0.48) c h), oklch(from var(--tint) max(l, 0.8) c h));
  }

  .mark {
    color: var(--danger);
  }

  .disabled > .head > .label {
    color: var(--muted);
  }

  .inline-frame {
    justify-content: end;
  }

  .inline-frame > .head {
    align-items: start;
  }

  .inline-frame > .head > .label {
    padding-inline-start: 0.35em;
    font-size: 1em;
    font-weight: inherit;
  }

  .inline-frame > .head > .help {
    margin-block: 0;
  }

  .section-frame {
    gap: 0.75em;
  }

  .section-frame > .head > .label {
    font-size: 1.1em;
    font-weight: 650;
  }

  .section-frame > .subtitle {
    margin-top: -0.65em;
  }

  .block > .section-frame:has(> .fields, > .entries, > .picker) > .head {
    padding-top: 1em;
    border-top: 1px solid var(--line);
  }

  .block > .section-frame:has(> .fields, > .entries, > .picker):not(:last-child) {
    margin-bottom: 0.5em;
  }

  .block:first-child > .section-frame:first-child > .head {
    padding-top: 0 !important;
    border-top: 0 !important;
  }

  /* A list, and any group inside another, is titled like a field; a line shows how far the group goes. */
  .section-frame:has(> .rows, > .add, > .empty) > .head > .label,
  .section-frame .section-frame .section-frame > .head > .label {
    font-size: 0.92em;
    font-weight: 600;
  }

  .section-frame:has(> .rows, > .add, > .empty) {
    gap: 0.5em;
  }

  .section-frame .section-frame .block > .section-frame > .head {
    padding-top: 0 !important;
    border-top: 0 !important;
  }

  .section-frame .section-frame .block > .section-frame > .fields {
    padding-inline-start: 0.85em;
    border-inline-start: 2px solid var(--line);
  }

  /* The row, key or column beside it already says what it is. */
  .unlabelled > .field > .head > .label {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .unlabelled > .field:not(.inline-frame) > .head:not(:has(.tools)) {
    display: contents;
  }

  .unlabelled > .field > .head > .help {
    display: none;
  }

  .unlabelled > .inline-frame > .head {
    align-items: center;
    min-height: var(--sl-input-height-medium);
  }

  .subtitle,
  .empty,
  .running {
    color: var(--muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .subtitle {
    margin-top: -0.25em;
    white-space: pre-line;
  }

  .inline-frame > .subtitle {
    margin-inline-start: 2.1em;
  }

  .error,
  .running {
    display: flex;
    gap: 0.35em;
  }

  .running {
    align-items: center;
  }

  .error {
    color: var(--danger);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .error > .icon {
    margin-top: 0.1em;
  }

  .add,
  .remove {
    align-self: start;
    justify-self: start;
  }

  .link-button {
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
    cursor: pointer;
  }

  .help {
    display: flex;
    flex: none;
    margin-block: -0.25em;
  }

  .help-button {
    display: grid;
    place-items: center;
    width: max(24px, 1.5em);
    height: max(24px, 1.5em);
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--muted);
    cursor: help;
    outline-offset: -2px;
  }

  .help-button > .icon {
    font-size: 0.85em;
  }

  .help > .popup {
    width: max-content;
    max-width: min(24em, 100vw - 1em);
    margin-block: 0;
    padding: 0.6em 0.85em;
    font-size: 0.875em;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .help strong {
    display: block;
  }

  .tools {
    display: flex;
    align-items: center;
    margin-block: -0.4em;
    margin-inline-start: auto;
    font-size: 0.85em;
  }

  .copied {
    display: flex;
    align-items: center;
    gap: 0.2em;
    color: var(--success);
  }

  .copied[data-copied] {
    animation: stay 2s !important;
  }

  .copied[data-copied='false'] {
    color: var(--danger);
  }

  .copied:not([data-copied='true']) > .icon {
    display: none;
  }

  @keyframes stay {
    to {
      opacity: 1;
    }
  }
`;
