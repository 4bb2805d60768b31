import { css } from 'lit';

export const dateStyles = css`
  /* The text keeps its own direction, so that "09:15 AM" stays in order, but starts where the form does. */
  .box:dir(rtl) .date-text {
    text-align: right;
  }

  .box:dir(ltr) .date-text {
    text-align: left;
  }

  .date-picker {
    width: min(19em, 100vw - 2em);
    max-height: calc(100dvh - 1em);
    padding: 0.625em;
    outline: 0;
    font-variant-numeric: tabular-nums;
  }

  @supports (anchor-scope: --popup) {
    /* It opens at the end of the box, under its button, and slides over the box where neither side has room. */
    .date-picker {
      position-area: block-end span-inline-start;
      position-try-fallbacks:
        flip-block,
        block-end span-all,
        block-start span-all,
        span-all span-inline-start,
        span-all;
    }
  }

  .picker-select {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }

  .picker-select > select {
    width: 100%;
    height: 2.25em;
    padding-inline: 0.5em 1.5em;
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    appearance: none;
    cursor: pointer;
    text-overflow: ellipsis;
  }

  .picker-select > select:hover {
    background: var(--wash);
  }

  .picker-select > .icon {
    position: absolute;
    inset-inline-end: 0.35em;
    width: 1em;
    color: var(--muted);
    pointer-events: none;
  }

  .calendar-head {
    display: flex;
    align-items: center;
    font-weight: 600;
  }

  .calendar-head select {
    field-sizing: content;
  }

  .calendar-head > [data-icon='chevronBack'] {
    margin-inline-start: auto;
  }

  .calendar-grid {
    width: 100%;
    border-spacing: 2px;
    table-layout: fixed;
    font: inherit;
    color: inherit;
    text-align: center;
  }

  .calendar-grid th {
    height: 2.5em;
    padding: 0;
    color: var(--muted);
    font-size: 0.8em;
    font-weight: 500;
  }

  .calendar-grid td {
    height: 2.2em;
    padding: 0;
  }

  .day {
    border-radius: var(--radius);
    outline-offset: 1px;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }

  .day.outside {
    color: color-mix(in srgb, currentColor 62%, transparent);
  }

  .day:hover {
    background: var(--accent-wash);
  }

  .day[aria-current] {
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }

  .day[aria-disabled] {
    background: none;
    color: color-mix(in srgb, currentColor 36%, transparent);
    text-decoration: line-through;
    cursor: not-allowed;
  }

  .day[aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }

  .picker-clock {
    display: flex;
    align-items: center;
    gap: 0.375em;
  }

  .calendar-grid + .picker-clock {
    margin-top: 0.375em;
  }

  .picker-clock > .picker-select {
    flex: 1;
  }

  .picker-clock select {
    padding-inline-start: 0.75em;
    border: 1px solid var(--sl-input-border-color);
  }

  .date-picker > .error {
    margin-top: 0.5em;
  }

  .picker-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
    margin-top: 0.625em;
    padding-top: 0.625em;
    border-top: 1px solid var(--line);
  }

  .picker-actions > .plain {
    border-color: transparent;
    color: var(--accent);
  }

  .picker-actions > :last-child {
    margin-inline-start: auto;
  }

  @media (forced-colors: active) {
    .day[aria-disabled] {
      color: GrayText;
    }

    .day[aria-current] {
      text-decoration: underline;
    }

    .day[aria-selected='true'] {
      outline-color: CanvasText;
      background: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
  }
`;
