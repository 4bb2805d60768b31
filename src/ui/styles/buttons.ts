import { css } from 'lit';

export const buttonStyles = css`
  .button,
  .icon-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    border-radius: var(--radius);
    background: none;
    cursor: pointer;
    transition:
      background-color var(--sl-transition-fast),
      color var(--sl-transition-fast);
  }

  .button {
    gap: 0.4em;
    min-height: var(--sl-input-height-medium);
    padding: 0.3em 1.25em;
    border: 1px solid var(--sl-input-border-color);
    font-weight: 600;
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  .button.small {
    min-height: 2.25em;
    padding-inline: 0.85em;
    font-size: 0.9em;
  }

  .button.primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  .button.quiet {
    border-color: transparent;
    background: var(--accent-wash);
    color: var(--accent);
  }

  .icon-button {
    flex: none;
    width: 2.125em;
    height: 2.125em;
    padding: 0;
    border: 0;
    color: var(--muted);
  }

  :is(.button, .icon-button):hover:not(:disabled) {
    background: var(--wash);
  }

  .button.primary:hover:not(:disabled) {
    background: color-mix(in srgb, var(--accent), light-dark(black, white) 14%);
  }

  .button.quiet:hover:not(:disabled) {
    background: color-mix(in srgb, var(--accent) 18%, transparent);
  }

  .icon-button[data-icon='trash']:hover:not(:disabled) {
    color: var(--danger);
  }

  .icon-button:focus-visible {
    outline-offset: -2px;
  }

  :is(.button, .icon-button):disabled {
    opacity: 0.4;
    cursor: not-allowed;
  }

  .spinner {
    flex: none;
    width: 1em;
    height: 1em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  @media print {
    button:is(.button, .icon-button) {
      display: none;
    }
  }
`;
