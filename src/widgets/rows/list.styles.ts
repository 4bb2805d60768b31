import { css } from 'lit';

export const listStyles = css`
  .rows > .fields {
    --spacing: 0.6em;
  }

  .line {
    display: flex;
    align-items: start;
    gap: 0.25em;
  }

  .line > .row-body {
    flex: 1;
    min-width: 0;
  }

  .line > .row-buttons {
    margin-top: 0.25em;
  }

  /* A picker and the value below it are one row. */
  .line:not(:last-child):has(> .row-body > .field > .picker) {
    margin-bottom: 0.5em;
  }

  /* The places of a tuple have labels of their own; a line shows what they belong to. */
  .rows.tuple {
    padding-inline-start: 0.85em;
    border-inline-start: 2px solid var(--line);
  }

  .row-body > .field > .rows.tuple {
    padding: 0;
    border: 0;
  }

  .card {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .card-head {
    display: flex;
    align-items: center;
    padding: 0.25em;
    border-radius: calc(var(--radius) - 1px);
    background: var(--wash);
  }

  .card-head:not(:last-child) {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  .card > .row-body {
    padding: 0.85em;
  }

  .row-body > .field > .subtitle {
    margin-top: 0;
  }

  .fold {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.4em;
    min-width: 0;
    min-height: 2.25em;
    padding: 0 0.4em;
    border: 0;
    border-radius: var(--radius);
    background: none;
    font-size: 0.94em;
    font-weight: 600;
    cursor: pointer;
    outline-offset: -2px;
  }

  .fold > .icon {
    color: var(--muted);
    transition: rotate var(--sl-transition-fast);
  }

  .fold[aria-expanded='false'] > .icon {
    rotate: -90deg;
  }

  .fold[aria-expanded='false'] > .icon:dir(rtl) {
    rotate: 90deg;
  }

  .fold-title {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
