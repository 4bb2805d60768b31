import { css } from 'lit';

export const comboboxStyles = css`
  .box:has(> .opener) {
    isolation: isolate;
    padding-inline-end: 2.25em;
  }

  .box > input[role='combobox']:has(~ .opener) {
    padding-inline-end: 0;
  }

  .box:has(> .opener) > .icon-button {
    margin-inline-end: 0;
    font-size: 0.85em;
  }

  /* It lies behind the rest of the box, so that a click on any bare spot opens the list. */
  .opener {
    position: absolute;
    inset: 0;
    z-index: -1;
    display: flex;
    justify-content: end;
    padding: calc((var(--sl-input-height-medium) - 1.25em) / 2 - 1px) 0.6em;
    color: var(--muted);
    cursor: pointer;
  }

  [aria-expanded='true'] ~ .opener > .icon {
    scale: 1 -1;
  }

  .popup.options {
    width: 24em;
    max-height: min(19.5em, 45dvh);
    padding: 0.3em;
    overflow: hidden;
  }

  .options:popover-open {
    display: flex;
    flex-direction: column;
  }

  @supports (anchor-scope: --popup) {
    .popup.options {
      width: calc(anchor-size(width) + 2px);
      min-width: 12em;
      margin-inline: -1px;
    }
  }

  .options-note {
    padding: 0.5em;
    color: var(--muted);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .listbox {
    --row-height: round(2.25em, 1px);
    position: relative;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }

  .option {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: var(--row-height);
    padding: 0.3em 0.45em;
    border-radius: calc(var(--radius) * 0.7);
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .option-label {
    flex: 1;
    min-width: 0;
  }

  .option:hover:not([aria-disabled]),
  .option.active {
    background: var(--wash);
  }

  .option.active {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .option[aria-selected='true'] {
    color: var(--accent);
    font-weight: 600;
  }

  .option[aria-disabled] {
    color: color-mix(in srgb, currentColor 45%, transparent);
    cursor: not-allowed;
  }

  /* The list is as tall as all its rows, and the few that are drawn take their places in it. */
  .listbox.windowed::before {
    content: '';
    display: block;
    height: calc(var(--rows) * var(--row-height));
  }

  .windowed > .option {
    position: absolute;
    inset-inline: 0;
    top: calc(var(--row) * var(--row-height));
    height: var(--row-height);
  }

  .windowed .option-label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  @media (forced-colors: active) {
    .option[aria-disabled] {
      color: GrayText;
    }
  }
`;
