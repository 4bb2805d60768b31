import { css } from 'lit';

export const optionGroupStyles = css`
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 0.85em;
  }

  .choices:has(> .listed) {
    align-items: end;
    gap: 0 1.5em;
  }

  .listed {
    display: grid;
    justify-items: start;
    min-width: 0;
  }

  .choice {
    position: relative;
    display: flex;
    gap: 0.6em;
    min-width: 0;
    padding-block: 0.25em;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .choice > [role='img'] {
    display: flex;
    margin-top: 0.1em;
    color: var(--danger);
  }

  .choice:has(> :disabled) {
    cursor: default;
  }

  .field:not(.read-only) > * .choice:has(> :disabled),
  .read-only .choice:not(:has(> :checked)) {
    color: var(--muted);
  }

  .clear-choice {
    flex: none;
    min-height: max(24px, 2.2em);
    color: var(--muted);
    font-size: 0.875em;
  }

  .buttoned {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    min-width: 0;
  }

  .buttoned > .choice {
    align-items: center;
    min-height: var(--sl-input-height-medium);
    padding-inline: 1em;
    border: 1px solid var(--sl-input-border-color);
    border-radius: var(--radius);
    background: var(--sl-input-background-color);
    print-color-adjust: exact;
  }

  .buttoned > .choice > input {
    margin: 0;
    margin-inline-start: -0.25em;
    outline: 0;
  }

  .buttoned > .choice:hover:has(> :enabled) {
    border-color: var(--accent);
  }

  .invalid .buttoned > .choice {
    border-color: var(--danger);
  }

  .buttoned > .choice:has(> :disabled) {
    border-color: var(--line);
    background: var(--wash);
  }

  .buttoned > .choice:has(> :checked) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  .buttoned.bare > .choice:has(> :checked):not(:has(> [role='img'])) {
    background: var(--accent);
    color: var(--on-accent);
  }

  .disabled .buttoned > .choice {
    opacity: 0.6;
  }

  .buttoned > .choice:has(> :focus-visible) {
    outline: var(--sl-focus-ring);
    outline-offset: var(--sl-focus-ring-offset);
  }

  /* Forced colours drop the fill that marks the chosen button, so there the radio stays. */
  @media (forced-colors: none) {
    .buttoned.bare > .choice > input[type='radio'] {
      position: absolute;
      inset: 0;
      z-index: -1;
      width: 100%;
      height: 100%;
      margin: 0;
      opacity: 0;
    }
  }

  @media print {
    .clear-choice {
      display: none;
    }
  }
`;
