import { css } from 'lit';

export const periodStyles = css`
  /* The ends stand side by side where both fit. The line before each is cut off at the edge of the box. */
  .period {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 1px;
    min-width: 0;
    overflow: clip;
  }

  .period-end {
    display: flex;
    flex: 1 1 9.75em;
    align-items: center;
    gap: 0.5em;
    min-width: 0;
    padding-inline-start: var(--sl-input-spacing-medium);
    box-shadow:
      -1px 0 var(--line),
      0 -1px var(--line);
    cursor: text;
  }

  .period-end:dir(rtl) {
    box-shadow:
      1px 0 var(--line),
      0 -1px var(--line);
  }

  .with-clock > .period-end {
    flex-basis: 15em;
  }

  .period-end > span,
  .period-clock > span,
  .period-prompt {
    color: var(--muted);
    font-size: 0.875em;
  }

  .period-end > span {
    min-width: 2.5em;
    white-space: nowrap;
  }

  .period-end > input {
    flex: 1;
    width: 0;
    min-height: calc(var(--sl-input-height-medium) - 2px);
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }

  .period-end > input:disabled {
    cursor: not-allowed;
  }

  .period-end:focus-within > span {
    color: var(--accent);
  }

  .period-end:has(> [aria-invalid]) > span {
    color: var(--danger);
  }

  .box:has(> .period:focus-within) {
    border-color: var(--accent);
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  .invalid > .box:has(> .period) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .period-raw {
    font-size: 0.85em;
    overflow-wrap: anywhere;
  }

  .period-clocks {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.375em 0.75em;
    margin-top: 0.375em;
  }

  .period-clock {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  .period-clock > span,
  .period-prompt {
    padding-inline-start: 0.5em;
  }

  .period-prompt {
    flex: 1;
    align-self: center;
  }

  .day.between {
    background: color-mix(in srgb, var(--accent) 16%, transparent);
    color: inherit;
    font-weight: inherit;
  }

  @media (forced-colors: active) {
    .day.between[aria-selected='true'] {
      background: SelectedItem;
      color: SelectedItemText;
    }
  }
`;
