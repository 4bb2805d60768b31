import { css } from 'lit';

export const recordStyles = css`
  .record-links {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    color: var(--accent);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  .record-links > button {
    min-height: 24px;
  }

  /* The list is empty then, and would cover the message and its button. */
  .field:has(> .record-failure) > .box > .options:popover-open {
    display: none;
  }

  /* However many lines the chips take, the view button stays on the first. */
  .field > .box:has(> .chips ~ [data-icon='eye']) {
    --opener-width: 0.2em;
    padding-inline-end: calc(var(--opener-width) + 2em);
  }

  .field > .box:has(> .chips ~ [data-icon='eye'] ~ .opener) {
    --opener-width: 2.6em;
  }

  .box:has(> .opener) > .chips ~ [data-icon='eye'] {
    top: 0.4em;
  }

  .box > .chips ~ [data-icon='eye'] {
    position: absolute;
    top: 0.2em;
    inset-inline-end: var(--opener-width);
    margin: 0;
  }

  .record-picture {
    --picture-height: 2.25em;
    flex: none;
    width: min(var(--picture-height) * var(--ratio), 50%);
    overflow: hidden;
    aspect-ratio: var(--ratio);
    border-radius: calc(var(--radius) * 0.6);
    background: var(--wash);
  }

  .record-picture > * {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .windowed .record-picture {
    --picture-height: 1.65em;
  }

  .record-create {
    display: flex;
  }

  .option:has(> .record-create):not([aria-disabled]) {
    color: var(--accent);
    font-weight: 600;
  }

  .listbox:not(.windowed) > .option:has(> .record-create) {
    position: sticky;
    bottom: 0;
    background: var(--surface);
  }

  .listbox:not(.windowed) > .option:has(> .record-create):is(:hover, .active) {
    background: linear-gradient(var(--wash) 0 0), var(--surface);
  }

  .listbox:has(.record-create) {
    scroll-padding-bottom: var(--row-height);
  }

  .record-card,
  .record-view {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }

  .record-card,
  .record-stored {
    padding: 0.6em var(--sl-input-spacing-medium);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
    overflow-wrap: anywhere;
  }

  .record-stored:has(+ .record-card) {
    display: none;
  }

  .record-title {
    display: flex;
    align-items: center;
    gap: 0.6em;
    font-size: 1em;
    font-weight: 600;
  }

  .record-view > .record-picture {
    --picture-height: 8em;
  }

  .record-details {
    margin: 0;
    font-size: 0.92em;
  }

  /* A name and its value stand side by side where both have room. */
  .record-details > div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    padding-block: 0.4em;
  }

  .record-details > div + div,
  .record-details + .record-details,
  .record-title + .record-details {
    border-top: 1px solid var(--line);
  }

  .record-details > div:last-child {
    padding-bottom: 0;
  }

  .record-details dt {
    flex: 0 0 var(--name-width, 7.5em);
    min-width: 0;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .record-details dt::first-letter {
    text-transform: uppercase;
  }

  .record-details dd {
    flex: 1 1 8em;
    min-width: 0;
    margin: 0;
    overflow-wrap: anywhere;
  }

  .record-details dd > bdi {
    white-space: pre-line;
  }

  .record-details dd:has(> .record-details) {
    flex-basis: 100%;
    margin-top: 0.2em;
    padding-inline-start: 0.85em;
    border-inline-start: 2px solid var(--line);
  }

  .record-details .record-details {
    --name-width: calc(6.65em - 2px);
    font-size: 1em;
  }

  /* The dialog has the main title. */
  .dialog-body > omni-form::part(header) {
    font-size: 0.8em;
  }
`;
