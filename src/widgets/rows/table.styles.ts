import { css } from 'lit';

/** A table that is wider than its host scrolls in its box. On a narrow host each row is a card. */
export const tableStyles = css`
  .table-box {
    position: relative;
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
    overflow-x: auto;
  }

  .table-box,
  .empty-table {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .empty-table {
    padding: 1em;
    border-style: dashed;
    text-align: center;
  }

  .table-footer {
    padding: 0.85em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
  }

  :is(.table-box, .empty-table):has(+ .table-footer) {
    border-bottom: 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  :is(.table-box, .empty-table) + .table-footer {
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }

  /* With a fixed layout, no column shifts while rows arrive or the user types. */
  .row-table {
    width: 100%;
    min-width: var(--least-width);
    border-spacing: 0;
    table-layout: fixed;
  }

  .row-table > * > tr > * {
    padding: 0.4em 0.25em;
    vertical-align: top;
  }

  .row-table > * > tr > :first-child {
    padding-inline-start: 0.6em;
  }

  .row-table > * > tr > :last-child:not(.buttons-cell) {
    padding-inline-end: 0.6em;
  }

  .row-table > thead > tr > th {
    padding-block: 0.55em;
    background: var(--wash);
    font-weight: inherit;
    text-align: start;
    vertical-align: bottom;
  }

  .column-name {
    display: flex;
    align-items: center;
    gap: 0.25em;
    font-size: 0.92em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .column-name .popup {
    font-weight: normal;
  }

  .row-table > tbody > tr:not(.row-notes, .pending-row) > td {
    border-top: 1px solid var(--line);
  }

  .row-table > tbody > .row-notes > td {
    padding-top: 0;
  }

  .row-table .pending-row {
    height: 3.5em;
  }

  /* The browser skips what is off screen. It also clips it, so there is room for focus rings. */
  .many-rows > tbody > tr > td > :is(.field, .row-buttons) {
    margin: -4px;
    padding: 4px;
    content-visibility: auto;
    contain-intrinsic-block-size: auto var(--sl-input-height-medium);
  }

  .many-rows > tbody > tr > .buttons-cell > .row-buttons {
    margin-top: 0;
  }

  @media print {
    .many-rows > tbody > tr > td > :is(.field, .row-buttons) {
      content-visibility: visible;
    }
  }

  .row-table td > .picker + .picker {
    margin-top: 0.35em;
  }

  .buttons-cell > .row-buttons {
    justify-content: end;
    margin-top: 0.25em;
  }

  @container (min-width: 32em) {
    /* The head of the column has the description. */
    .row-table > tbody > tr > td > .field > .subtitle {
      display: none;
    }
  }

  @container (width < 32em) {
    .row-table,
    .row-table > tbody,
    .row-table > tbody > tr > td {
      display: block;
      min-width: 0;
    }

    .row-table > thead,
    .row-table > tbody > tr > td:not(:has(*)) {
      display: none;
    }

    .row-table > tbody > tr {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.75em;
      padding: 0.85em;
    }

    .row-table > tbody > tr + tr:not(.row-notes) {
      border-top: 1px solid var(--line);
    }

    .row-table > tbody > .row-notes {
      padding-top: 0;
    }

    .row-table > tbody > tr > td {
      padding: 0 !important;
      border: 0 !important;
    }

    .buttons-cell {
      margin: -0.6em -0.4em -0.5em;
    }

    /* No column names the field here, so it shows its own label. */
    .row-table > tbody > tr > td.unlabelled:not(.buttons-cell) > .field > .head,
    .row-table td.unlabelled > .field > .head > .help {
      display: flex;
      min-height: 0;
    }

    .row-table td.unlabelled > .field > .head > .label {
      position: static;
      width: auto;
      height: auto;
      clip-path: none;
    }
  }
`;
