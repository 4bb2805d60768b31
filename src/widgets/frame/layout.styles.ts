import { css } from 'lit';

/** Where fields stand: OmniSchema's 12-column grid, and a form config's rows and columns. */
export const layoutStyles = css`
  .fields {
    --spacing: var(--gap);
    display: flex;
    flex-direction: column;
    gap: var(--spacing);
  }

  .run {
    --spacing: inherit;
  }

  .block {
    display: flex;
    flex-direction: column;
    gap: var(--spacing);
  }

  .block:empty:not(.pending),
  .run:not(:has(> .pending, > :not(:empty))) {
    display: none;
  }

  .block.pending {
    height: calc(var(--count) * (4.3em + var(--spacing)));
  }

  /* The browser skips the blocks that are off screen. It also clips them, so they leave room for focus rings. */
  .long > :is(.block, .run) {
    margin: -4px;
    padding: 4px;
    content-visibility: auto;
    contain-intrinsic-block-size: auto 64em;
  }

  .long > .run {
    contain-intrinsic-block-size: auto calc(var(--count) * (4.3em + var(--spacing)));
  }

  /* To find out that the first is on screen, it would lay out the form twice. */
  .long:not(.run) > .block:first-child {
    content-visibility: visible;
  }

  .gridded {
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
  }

  @container (min-width: 30em) {
    .gridded > .block:not(:empty) {
      display: grid;
      grid-template-columns: repeat(12, minmax(0, 1fr));
      column-gap: min(var(--spacing), 3%);
    }

    .gridded > .block > * {
      grid-column: span var(--columns, 12);
    }

    .gridded > .block > .inline-frame[style*='--columns']:not(.invalid) {
      padding-bottom: 0.6em;
    }
  }

  /* In a form wider than 48em, a short value that has a line to itself keeps its button within sight. */
  .fields:not(.gridded) > .block > .field > .box:has(> select, > .date-text, > .number) {
    max-width: max(24em, (48em - 100%) * 999);
  }

  .down,
  .across {
    display: flex;
    gap: var(--gap);
  }

  .down {
    flex-direction: column;
  }

  .across {
    flex-wrap: wrap;
  }

  .cell {
    --width: initial;
    min-width: 0;
  }

  .cell:not(:has(*)) {
    display: none;
  }

  .across > .cell {
    flex: 1 1 min(var(--width, 13em), 22em);
  }

  .across > .cell.fitted {
    flex: none;
    max-width: 100%;
  }

  .none-frame {
    align-items: start;
  }

  .bordered {
    padding: 1em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .layout-title {
    margin-bottom: 0.7em;
    font-size: 1.1em;
    font-weight: 650;
  }
`;
