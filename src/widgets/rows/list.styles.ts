import { css } from 'lit';

export const rowStyles = css`
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75em;
  }

  .rows > .fields {
    --spacing: 0.6em;
  }

  .row-buttons {
    display: flex;
    flex: none;
  }

  .line {
    display: flex;
    align-items: start;
    gap: 0.25em;
  }

  .line > .field {
    flex: 1;
  }

  .line > .row-buttons {
    margin-top: 0.25em;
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

  .card-body {
    padding: 0.85em;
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

  .fold-error {
    display: flex;
    color: var(--danger);
  }
`;
