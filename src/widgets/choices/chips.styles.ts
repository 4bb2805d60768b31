import { css } from 'lit';

export const chipStyles = css`
  .box:has(> .chips) {
    --chip-height: calc(var(--sl-input-height-medium) - 2px - 0.6em);
    flex-wrap: wrap;
    gap: 0.3em;
    padding-block: 0.3em;
    padding-inline-start: 0.3em;
  }

  .chips {
    display: contents;
  }

  .box > .chips ~ input {
    flex: 1 0 3em;
    width: 0;
    min-height: var(--chip-height);
    padding-inline: 0.25em 0;
    border-radius: 0;
  }

  /* The chips show the value; the input is there to be named, focused and read out. */
  .box > .chips ~ input[readonly] {
    position: absolute;
    opacity: 0;
    pointer-events: none;
  }

  .read-only > .box:has(> .chips) {
    padding-inline-end: 0.3em;
  }

  .chip {
    display: flex;
    align-items: center;
    max-width: 100%;
    min-height: var(--chip-height);
    /* Forced colours drop the background and show the border. */
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 0.7);
    background: var(--accent-wash);
  }

  .rounded .chip {
    border-radius: 1em;
  }

  :is(.read-only, .disabled) > .box .chip {
    background: color-mix(in srgb, currentColor 9%, transparent);
  }

  .chip.stray {
    border: 1px dashed var(--danger);
    background: color-mix(in srgb, var(--danger) 8%, transparent);
  }

  .chip > [role='img'] {
    display: flex;
    margin-inline: 0.4em -0.25em;
    color: var(--danger);
    font-size: 0.85em;
  }

  .chip-label {
    min-width: 0;
    padding: 0.1em 0.55em;
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .chip > button {
    display: grid;
    flex: none;
    place-items: center;
    width: max(24px, 1.6em);
    height: max(24px, 1.6em);
    margin-inline: -0.4em 0.1em;
    padding: 0;
    border: 0;
    border-radius: inherit;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
    cursor: pointer;
  }

  .chip > button:hover {
    background: var(--accent-wash);
  }

  .chip > button > .icon {
    font-size: 0.75em;
  }

  @media print {
    .chip > button {
      display: none;
    }
  }
`;
