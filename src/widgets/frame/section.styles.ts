import { css } from 'lit';

/** The heading of a group or list. An `inner` one stands in another, and not straight in the form. */
export const sectionStyles = css`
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

  /* A rule sets a group off from what comes before it. */
  .block > .section-frame:has(> .fields, > .entries, > .picker) {
    &:not(.inner, :not(.run) > .block:first-child > :first-child) > .head {
      padding-top: 1em;
      border-top: 1px solid var(--line);
    }

    &:not(:last-child) {
      margin-bottom: 0.5em;
    }
  }

  /* A list, and any group inside another, is titled like a field; a line shows how far the group goes. */
  .section-frame:is(.inner, :has(> .rows, > .add, > .empty)) > .head > .label {
    font-size: 0.92em;
    font-weight: 600;
  }

  .section-frame:has(> .rows, > .add, > .empty) {
    gap: 0.5em;
  }

  .block > .section-frame.inner > .fields {
    padding-inline-start: 0.85em;
    border-inline-start: 2px solid var(--line);
  }
`;
