import { css } from 'lit';

export const wizardStyles = css`
  .wizard,
  .wizard > .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
  }

  .wizard > .page > .section-frame > .head > .label.label {
    font-size: 1.2em;
    font-weight: 650;
  }

  .wizard-progress {
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
    margin-bottom: calc(0.2em - var(--gap));
    scroll-margin: 1em;
  }

  .steps {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0;
    margin: 0 0 var(--gap);
    padding: 0;
    list-style: none;
  }

  .step {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
  }

  .step:last-child {
    flex-grow: 0;
  }

  .step:not(:last-child)::after {
    content: '';
    flex: 1 0 0.3em;
    margin-inline: 0.15em;
    border-top: 2px solid var(--line);
  }

  .step.passed:not(:last-child)::after {
    border-color: var(--accent);
  }

  .step > button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-width: 0;
    padding: 0;
    border: 0;
    border-radius: 1em;
    background: none;
    font-size: 0.9em;
    cursor: pointer;
  }

  .step > :disabled {
    color: var(--muted);
    cursor: default;
  }

  .step > [aria-current] {
    font-weight: 650;
  }

  .step-number {
    display: grid;
    flex: none;
    place-items: center;
    width: 2em;
    height: 2em;
    border: 1px solid var(--sl-input-border-color);
    border-radius: 50%;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }

  .step > :enabled > .step-number {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }

  .step > [aria-current]:enabled > .step-number {
    background: var(--accent);
    color: var(--on-accent);
  }

  .step > :enabled:hover > .step-name {
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }

  .step .error-mark {
    position: absolute;
    inset-block-start: -0.5em;
    inset-inline-start: 1.35em;
    border-radius: 50%;
    background: var(--surface);
    font-size: 0.9em;
  }

  /* Without room, a name is there for screen readers only. */
  .step-name {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  /* Ten steps fit on a phone; more go on below, in the same columns. */
  @container (width < 38em) {
    .steps:not(.named) {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(2em, 1fr));
    }

    .steps:not(.named) > .step > button {
      flex: none;
      font-size: max(12px, 0.75em);
    }

    .steps:not(.named) > .step::after {
      flex-basis: 0;
    }
  }

  @container (min-width: 38em) {
    .steps.named {
      flex-wrap: nowrap;
    }

    /* The name stands under its number, where it has the whole width of its step, and may wrap. */
    .named > .step {
      position: relative;
      align-items: start;
      flex: 1 1 0;
      justify-content: center;
    }

    .named > .step:not(:last-child)::after {
      position: absolute;
      inset-block-start: calc(0.9em - 1px);
      inset-inline-start: calc(50% + 1.3em);
      width: calc(100% - 2.6em);
      margin: 0;
    }

    .named > .step > button {
      flex-direction: column;
      gap: 0.25em;
      padding-inline: 0.3em;
    }

    .named > .step .error-mark {
      inset-inline-start: calc(50% + 0.35em);
    }

    .named .step-name {
      position: static;
      width: auto;
      overflow: visible;
      clip-path: none;
      white-space: normal;
      overflow-wrap: anywhere;
    }
  }

  .step-heading {
    outline: 0;
    color: var(--muted);
    font-size: 0.875em;
    font-weight: inherit;
  }

  .wizard-buttons {
    display: flex;
    gap: 0.75em;
    margin-top: 0.25em;
  }

  .wizard-buttons > .button {
    min-width: 7em;
  }

  .wizard-buttons .icon {
    margin-inline: -0.25em;
  }

  .onwards {
    margin-inline-start: auto;
  }

  @media print {
    .wizard-progress,
    .wizard-buttons {
      display: none;
    }
  }

  @media (forced-colors: active) {
    .step > [aria-current] > .step-number {
      border-width: 3px;
    }
  }
`;
