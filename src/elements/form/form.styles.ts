import { css } from 'lit';

export const formStyles = css`
  .form {
    display: flex;
    flex-direction: column;
    gap: var(--gap);
  }

  .header {
    display: grid;
    gap: 0.25em;
    margin-bottom: 0.25em;
    overflow-wrap: anywhere;
  }

  .header > h2 {
    font-size: 1.45em;
    font-weight: 700;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }

  .header > p {
    color: var(--muted);
    white-space: pre-line;
  }

  .outcome {
    display: grid;
    gap: 0.75em;
  }

  .outcome:not(:has(*)) {
    display: none;
  }

  .summary {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .summary a {
    display: inline-block;
    min-width: 24px;
    padding-block: 0.2em;
    color: var(--danger);
    text-underline-offset: 0.15em;
  }

  .summary > .spelled-out {
    flex-basis: 100%;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75em 1em;
    margin-top: 0.25em;
  }

  .actions.bare {
    margin-top: calc(-1 * var(--gap));
  }

  .actions.bare > .status:has(*) {
    margin-top: var(--gap);
  }

  /* The root's widget is on its way, and may turn out to be a wizard, which has its own Submit. */
  .field:has(> .widget-pending) ~ .actions > .button {
    display: none;
  }

  .actions .button {
    min-width: 7em;
  }

  .actions .delete {
    margin-inline-start: auto;
    color: var(--danger);
  }

  .status,
  .saved {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }

  .status {
    color: var(--muted);
  }

  .saved {
    color: var(--success);
    font-weight: 600;
  }
`;
