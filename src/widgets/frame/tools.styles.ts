import { css } from 'lit';

/** The buttons beside a label: help, reveal and copy. */
export const toolStyles = css`
  .help {
    display: flex;
    flex: none;
    margin-block: -0.25em;
  }

  .help-button {
    display: grid;
    place-items: center;
    width: max(24px, 1.5em);
    height: max(24px, 1.5em);
    padding: 0;
    border: 0;
    border-radius: 50%;
    background: none;
    color: var(--muted);
    cursor: help;
    outline-offset: -2px;
  }

  .help-button > .icon {
    font-size: 0.85em;
  }

  .help > .popup {
    width: max-content;
    max-width: min(24em, 100vw - 1em);
    margin-block: 0;
    padding: 0.6em 0.85em;
    font-size: 0.875em;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .help strong {
    display: block;
  }

  .tools {
    display: flex;
    align-items: center;
    margin-block: -0.4em;
    margin-inline-start: auto;
    font-size: 0.85em;
  }

  .copied {
    display: flex;
    align-items: center;
    gap: 0.2em;
    color: var(--success);
  }

  /* The note goes when this ends, so reduced motion must not cut it short. */
  .copied[data-copied] {
    animation: stay 2s !important;
  }

  .copied[data-copied='false'] {
    color: var(--danger);
  }

  .copied:not([data-copied='true']) > .icon {
    display: none;
  }

  @keyframes stay {
    to {
      opacity: 1;
    }
  }
`;
