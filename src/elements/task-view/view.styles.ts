import { css } from 'lit';

/** The frame, the toolbar and the dialogs. */
export const viewStyles = css`
  .view {
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: clip;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
  }

  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6em;
    padding: 0.7em 1em;
    border-bottom: 1px solid var(--line);
  }

  .toolbar > h2 {
    margin-inline-end: 0.4em;
    font-size: 1.25em;
    font-weight: 700;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }

  .toolbar > .box {
    font-size: 0.9em;
  }

  .box.filter {
    flex: 0 1 14em;
  }

  .toolbar > .search {
    flex: 1 1 9em;
    max-width: 24em;
    margin-inline-start: auto;
  }

  .tools {
    display: flex;
  }

  .tools > .on {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .view:has(.cards[aria-busy='true']) .refresh {
    animation: spin 0.9s 0.25s linear infinite;
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(17em, 33%, 25em) minmax(0, 1fr);
    min-height: 0;
  }

  .news {
    scroll-margin-block: 1em;
  }

  .emptiness {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
    gap: 0.6em;
    padding: 3em 1em;
    text-align: center;
  }

  .emptiness :is(.icon, p) {
    color: var(--muted);
  }

  .emptiness .icon {
    font-size: 2.2em;
    stroke-width: 1;
  }

  .vacancy {
    background: color-mix(in srgb, var(--wash) 55%, transparent);
  }

  .vacancy:has(p:empty) > * {
    display: none;
  }

  .tool {
    border-color: var(--line);
    font-weight: 500;
  }

  .tool[aria-expanded='true'] {
    background: var(--wash);
  }

  .button[aria-disabled='true'] {
    cursor: progress;
  }

  .dialog:has(.candidates) {
    max-width: min(28em, 100vw);
  }

  .question > label,
  .candidates {
    display: grid;
    gap: 0.35em;
  }

  .question > label {
    margin-top: 1em;
  }

  .candidate {
    display: flex;
    align-items: center;
    gap: 0.65em;
    padding: 0.5em 0.6em;
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .candidate:hover {
    background: var(--wash);
  }

  .candidate > .icon {
    margin-inline-start: auto;
    color: var(--accent);
  }

  small,
  .candidates > p {
    color: var(--muted);
  }

  @container (max-width: 44em) {
    .panes {
      grid-template-columns: minmax(0, 1fr);
    }

    .vacancy,
    .view:has(.pane) :is(.column, .toolbar) {
      display: none;
    }

    .toolbar > h2 {
      flex: 1 0 calc(100% - 6.5em);
      order: -2;
    }

    .tools {
      order: -1;
    }

    .toolbar > .box {
      flex: 1 1 9em;
      max-width: none;
    }
  }
`;
