import { css } from 'lit';

/** The open task, with its comments. */
export const paneStyles = css`
  .pane {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .pane-head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6em 1em;
    padding: 1em 1.5em;
    border-bottom: 1px solid var(--line);
  }

  .heading {
    display: flex;
    flex: 1 1 12em;
    align-items: center;
    gap: 0.25em;
  }

  .heading > .icon-button {
    display: none;
    margin-inline-start: -0.6em;
  }

  .heading > h2 {
    max-height: 4em;
    overflow: hidden;
    font-size: 1.3em;
    font-weight: 650;
    line-height: 1.3;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }

  .actions,
  .files {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.45em;
  }

  .facts {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 1.25em;
    min-width: 0;
    color: var(--muted);
    font-size: 0.825em;
    overflow-wrap: anywhere;
  }

  .id {
    -webkit-user-select: all;
    user-select: all;
  }

  .pane-body {
    position: relative;
    display: grid;
    flex: 1;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 48em);
    gap: var(--gap);
    padding: 1.5em;
    overflow: auto;
    outline-offset: -2px;
  }

  .pane omni-form::part(header) {
    font-size: 0.8em;
  }

  .pane omni-form::part(actions) {
    display: none;
  }

  omni-workflow {
    height: 20em;
  }

  .hint {
    display: flex;
    gap: 0.5em;
    padding: 0.6em 0.85em;
    border-radius: var(--radius);
    background: var(--wash);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  .prose,
  dd {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .variables {
    display: grid;
    grid-template-columns: fit-content(40%) minmax(0, 1fr);
    gap: 0.5em 1.5em;
    margin: 0;
  }

  dt {
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  dd {
    justify-self: start;
    max-width: 100%;
    margin: 0;
  }

  .comments {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
    margin-top: 0.25em;
  }

  * + .comments {
    padding-top: 1.25em;
    border-top: 1px solid var(--line);
  }

  h3 {
    font-size: 1em;
    font-weight: 650;
  }

  .comment {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.7em;
  }

  .byline {
    font-size: 0.9em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .byline > time {
    margin-inline-start: 0.4em;
    color: var(--muted);
    font-size: 0.9em;
    font-weight: 400;
  }

  .comment .files {
    margin-top: 0.4em;
  }

  .file {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    max-width: 100%;
    min-height: 2.25em;
    padding: 0 0.7em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: none;
    font-size: 0.9em;
    white-space: nowrap;
  }

  .file > bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .file > .icon-button {
    margin-inline-end: -0.65em;
  }

  button.file:hover {
    background: var(--wash);
    cursor: pointer;
  }

  .composer {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
  }

  .composer > .note {
    color: var(--muted);
    font-size: 0.875em;
  }

  .composer > .actions {
    justify-content: space-between;
  }

  @container (max-width: 44em) {
    .pane-head,
    .pane-body {
      padding: 1em;
    }

    .heading > .icon-button {
      display: inline-flex;
    }

    .heading {
      flex-basis: 100%;
    }

    .facts {
      order: 1;
    }

    .pane-head > .actions {
      flex: 1;
      gap: 0.3em;
      order: 2;
    }

    .pane-head .button {
      flex: 1 1 auto;
      min-height: 2.75em;
      padding-inline: 0.5em;
    }
  }
`;
