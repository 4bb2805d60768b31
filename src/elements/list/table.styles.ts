import { css } from 'lit';

export const tableStyles = css`
  .scroller {
    position: relative;
    min-height: 6em;
    max-height: max(20em, 100vh - 2em);
    overflow: auto;
    scroll-padding-top: 3em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  /* Only an answer that takes a while dims the rows. */
  .scroller[aria-busy='true'] tbody {
    opacity: 0.55;
    transition: opacity 0.2s 0.3s;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-size: 0.94em;
  }

  th,
  td {
    padding: 0.6em 0.85em;
    text-align: start;
    vertical-align: baseline;
  }

  th {
    position: sticky;
    z-index: 1;
    top: 0;
    border-bottom: 1px solid var(--line);
    background: linear-gradient(var(--wash) 0 0), var(--surface);
    font-size: 0.93em;
    font-weight: 600;
    vertical-align: middle;
    white-space: nowrap;
  }

  th > button {
    display: inline-flex;
    align-items: center;
    gap: 0.25em;
    margin: -0.4em;
    padding: 0.4em;
    border: 0;
    border-radius: calc(var(--radius) * 0.6);
    background: none;
    vertical-align: top;
    cursor: pointer;
    outline-offset: 0;
  }

  th .icon {
    font-size: 0.8em;
    opacity: 0;
  }

  th > button:is(:hover, :focus-visible) .icon {
    opacity: 0.5;
  }

  th[aria-sort] > button {
    color: var(--accent);
  }

  th[aria-sort] > button .icon {
    opacity: 1;
    stroke-width: 2.4;
  }

  th.number > button {
    flex-direction: row-reverse;
  }

  tbody tr {
    outline-offset: -2px;
  }

  tbody tr:hover {
    background: var(--wash);
  }

  tr + tr > td {
    border-top: 1px solid var(--line);
  }

  .editable tbody tr {
    cursor: pointer;
  }

  :is(th, td).number {
    text-align: end;
  }

  :is(.number, .date, .time) {
    font-variant-numeric: tabular-nums;
  }

  .short {
    white-space: nowrap;
  }

  .long {
    display: inline-block;
    min-width: 14em;
    overflow-wrap: anywhere;
    text-decoration: inherit;
    vertical-align: top;
  }

  .badges {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0.25em;
  }

  .badge {
    display: inline-block;
    width: max-content;
    max-width: 18em;
    padding: 0.05em 0.6em;
    border: 1px solid transparent;
    border-radius: 0.8em;
    font-size: 0.88em;
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  td a {
    text-underline-offset: 0.15em;
  }

  .cell-button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    text-align: start;
    text-decoration: underline;
    text-underline-offset: 0.15em;
    white-space: nowrap;
    cursor: pointer;
  }

  .cell-button > .long {
    white-space: normal;
  }

  .cell-button > .icon {
    margin-inline-end: 0.25em;
    font-size: 0.85em;
    vertical-align: -0.25em;
  }

  td.actions {
    width: 0;
    padding: 0.2em 0.4em 0;
    vertical-align: top;
    white-space: nowrap;
  }

  /* Each row becomes a card, and the header a few lines of sort buttons. */
  @container (max-width: 34em) {
    .scroller:has(.wide) {
      max-height: none;
    }

    .wide,
    .wide :is(thead, tbody) {
      display: block;
    }

    .wide thead tr {
      display: flex;
      flex-wrap: wrap;
      padding-block: 0.25em;
      border-bottom: 1px solid var(--line);
      background: var(--wash);
    }

    .wide th {
      position: relative;
      padding-block: 0.4em;
      padding-inline-end: 0;
      border: 0;
      background: none;
      white-space: normal;
    }

    .wide th > button {
      text-align: start;
    }

    .wide th.number > button {
      flex-direction: row;
    }

    .wide tbody tr {
      display: grid;
      gap: 0.3em;
      padding: 0.75em 0.85em;
    }

    .wide tbody tr + tr {
      border-top: 1px solid var(--line);
    }

    .wide td {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
      justify-items: start;
      gap: 0.75em;
      padding: 0;
      border: 0;
      text-align: start;
    }

    .wide td:not(:has(*)) {
      display: none;
    }

    .wide td[data-label]::before {
      content: attr(data-label);
      color: var(--muted);
      overflow-wrap: anywhere;
    }

    .wide td.actions {
      display: flex;
      justify-content: end;
      gap: 0;
      width: auto;
      margin: -0.2em -0.4em -0.4em;
    }

    .short,
    .long,
    .badge {
      min-width: 0;
      max-width: 100%;
      white-space: normal;
    }

    .wide .short {
      overflow-wrap: anywhere;
    }
  }

  @media print {
    .scroller {
      max-height: none;
      overflow: visible;
    }

    th {
      position: static;
    }
  }
`;
