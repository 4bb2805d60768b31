import { css } from 'lit';

/** What lists and tables share. */
export const rowStyles = css`
  .rows {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }

  .row-buttons {
    display: flex;
    flex: none;
  }

  .pending-row {
    height: 2.75em;
  }
`;
