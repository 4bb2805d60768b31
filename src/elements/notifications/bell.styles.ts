import { css } from 'lit';

export const bellStyles = css`
  :host {
    display: inline-block;
    vertical-align: middle;
  }

  .popup-anchor {
    display: flex;
  }

  .bell {
    position: relative;
  }

  .count {
    position: absolute;
    inset-block-start: -0.1em;
    inset-inline-end: -0.1em;
    min-width: 1.5em;
    padding-inline: 0.3em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.7em;
    font-weight: 700;
    line-height: 1.35;
  }

  .popup {
    width: 25em;
    max-height: min(36em, 100% - 0.75em);
    min-height: 13em;
    padding: 0;
    overscroll-behavior: contain;
  }

  @supports (anchor-scope: --popup) {
    .popup {
      margin-inline: 0.5em;
    }
  }

  .popup:popover-open {
    display: flex;
    flex-direction: column;
  }

  .head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 1em;
    padding: 0.7em 1em;
    border-bottom: 1px solid var(--line);
  }

  h2 {
    font-size: 1em;
    font-weight: 650;
  }

  .text-button {
    padding: 0.25em 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: 0.875em;
    font-weight: 500;
    cursor: pointer;
  }

  .text-button[aria-disabled] {
    color: var(--muted);
    cursor: default;
  }

  .text-button:hover:not([aria-disabled]) {
    text-decoration: underline;
  }

  .older {
    width: 100%;
    padding: 0.75em;
  }

  .notice {
    margin: 0.75em;
  }

  .messages {
    flex: auto;
    overflow-y: auto;
  }

  .messages:has(~ .preferences[open]) {
    display: none;
  }

  .messages > ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .none {
    padding: 2.5em 1em;
    color: var(--muted);
    text-align: center;
  }

  .message {
    position: relative;
    overflow-wrap: anywhere;
  }

  .message + .message {
    border-top: 1px solid var(--line);
  }

  .message > details > summary {
    display: grid;
    gap: 0.1em;
    padding-block: 0.7em;
    padding-inline: 2em 3em;
    cursor: pointer;
  }

  summary:hover {
    background: var(--wash);
  }

  :is(summary, .older):focus-visible {
    outline-offset: -2px;
  }

  summary::-webkit-details-marker {
    display: none;
  }

  .unread::before {
    content: '';
    position: absolute;
    inset-block-start: 1.2em;
    inset-inline-start: 0.85em;
    border: 0.25em solid var(--accent);
    border-radius: 50%;
  }

  .unread .subject {
    font-weight: 650;
  }

  .message > .icon-button {
    position: absolute;
    inset-block-start: 0.4em;
    inset-inline-end: 0.5em;
  }

  .preview {
    overflow: hidden;
    color: var(--muted);
    font-size: 0.9em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [open] .preview,
  .content:empty {
    display: none;
  }

  time {
    color: var(--muted);
    font-size: 0.8em;
  }

  .content,
  .message .button {
    margin-block: 0 0.85em;
    margin-inline: 2.22em 1em;
    font-size: 0.9em;
  }

  .content {
    contain: paint;
  }

  .content.plain {
    white-space: pre-wrap;
  }

  .content > * + * {
    margin-top: 0.5em;
  }

  .content :is(img, table, pre) {
    max-width: 100%;
    white-space: normal;
  }

  .preferences {
    border-top: 1px solid var(--line);
    font-size: 0.9em;
  }

  .preferences summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.75em 1.1em;
    font-weight: 600;
    cursor: pointer;
  }

  .preferences[open] {
    border-top: 0;
  }

  .preferences[open] summary .icon {
    rotate: 180deg;
  }

  fieldset {
    min-width: 0;
    margin: 0.25em 1.1em 0.85em;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
    color: var(--muted);
  }

  label {
    display: flex;
    gap: 0.6em;
    padding-block: 0.3em;
    cursor: pointer;
  }
`;
