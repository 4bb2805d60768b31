import { css } from 'lit';

/** What lists and tables share. */
export const rowStyles = css`
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }

  .rows > .box.search {
    max-width: 24em;
  }

  .rows-bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 1em;
  }

  .rows-bar > .add {
    align-self: center;
  }

  .rows-bar > .pager {
    margin-inline-start: auto;
  }

  .row-buttons {
    display: flex;
    flex: none;
  }

  .pending-row {
    height: 2.75em;
  }
`;
