import { css } from 'lit';

/** Native controls, made from Shoelace's tokens so that they match its composite ones. */
export const inputStyles = css`
  .box {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
    border: var(--sl-input-border-width) solid var(--sl-input-border-color);
    border-radius: var(--sl-input-border-radius-medium);
    background: var(--sl-input-background-color);
  }

  .box > :is(input, select, textarea) {
    flex: 1;
    width: 100%;
    min-width: 0;
    min-height: max(var(--min-height, 0px), var(--sl-input-height-medium) - 2px);
    max-height: var(--max-height);
    padding: 0 var(--sl-input-spacing-medium);
    border: 0;
    border-radius: inherit;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }

  .box > input {
    height: var(--height);
  }

  .box:dir(rtl) > :is(input, .printed) {
    text-align: right;
  }

  .box > textarea {
    height: var(--height);
    padding-block: 0.55em;
    resize: vertical;
  }

  .box > select {
    padding-inline-end: 2.25em;
    appearance: none;
    cursor: pointer;
  }

  .box > .chevronDown {
    position: absolute;
    inset-inline-end: 0.6em;
    color: var(--muted);
    pointer-events: none;
  }

  option {
    background: var(--surface);
    color: CanvasText;
  }

  .number {
    font-variant-numeric: tabular-nums;
  }

  ::placeholder,
  select.blank {
    color: color-mix(in srgb, currentColor 66%, transparent);
    opacity: 1;
  }

  .box > :is(.affix, .solid) {
    flex: none;
    color: var(--muted);
  }

  .box > :is(.affix, .solid):not(:is(input, select, textarea) ~ *) {
    margin-inline: var(--sl-input-spacing-medium) -0.3em;
  }

  .box > :is(input, textarea) ~ .affix {
    margin-inline: -0.3em var(--sl-input-spacing-medium);
  }

  .box > select ~ .affix {
    position: absolute;
    inset-inline-end: 2.25em;
    pointer-events: none;
  }

  .box > .icon-button {
    margin-inline-end: 0.2em;
  }

  .picker {
    background: var(--wash);
  }

  .section-frame > .picker {
    margin-bottom: 0.25em;
  }

  .tinted > .box {
    border-color: var(--tint);
  }

  .field[style*='--fill'] > .box {
    background: color-mix(in srgb, var(--fill) 16%, var(--sl-input-background-color));
  }

  .filled > .box {
    background: var(--wash);
  }

  .rounded > .box {
    border-radius: 1.3em;
  }

  .field:is(.read-only, .disabled) > .box {
    border-color: var(--line);
    background: var(--wash);
  }

  .disabled > .box > * {
    color: var(--muted);
    cursor: not-allowed;
  }

  .box:has(> :is(input, select, textarea):focus) {
    border-color: var(--accent);
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  .invalid > .box:has(> [aria-invalid]) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  input:is([type='checkbox'], [type='radio']) {
    flex: none;
    width: var(--sl-toggle-size-medium);
    height: var(--sl-toggle-size-medium);
    margin-top: 0.1em;
    cursor: pointer;
  }

  /* Forced colours keep the browser's own look, which follows the user's palette. */
  @media (forced-colors: none) {
    input:is([type='checkbox'], [type='radio']) {
      display: inline-grid;
      border: 1px solid var(--sl-input-border-color);
      border-radius: calc(var(--radius) * 0.55);
      background: var(--sl-input-background-color);
      appearance: none;
      print-color-adjust: exact;
    }

    input[type='radio'] {
      border-radius: 50%;
    }

    input:is([type='checkbox'], [type='radio']):checked {
      border-color: var(--accent);
      background: var(--accent);
    }

    input:is([type='checkbox'], [type='radio']):checked::before {
      content: '';
      background: var(--on-accent);
      clip-path: polygon(17% 53%, 26% 44%, 42% 60%, 74% 27%, 83% 36%, 42% 78%);
    }

    input[type='radio']:checked::before {
      clip-path: circle(22%);
    }

    input:is([type='checkbox'], [type='radio'])[aria-invalid] {
      border-color: var(--danger);
    }

    input:is([type='checkbox'], [type='radio']):disabled {
      opacity: 0.55;
      cursor: not-allowed;
    }
  }
`;
