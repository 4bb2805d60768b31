import { css } from 'lit';

export const editorStyles = css`
  .editor {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: 0.65em;
    min-height: 100%;
  }

  .toolbar,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
  }

  .toolbar > p {
    display: flex;
    flex: 1;
    justify-content: end;
    padding-inline: 0.4em;
    color: var(--muted);
    font-size: 0.9em;
  }

  .icon-button[aria-disabled='true'] {
    opacity: 0.4;
    cursor: not-allowed;
  }

  .icon:is(.undo, .redo):dir(rtl) {
    scale: -1 1;
  }

  .workbench {
    display: grid;
    flex: 1;
    grid-template: minmax(28em, auto) auto / minmax(0, 1fr);
    gap: 0.65em;
  }

  @container (width < 30em) {
    .toolbar > .tools:last-child {
      flex-basis: 100%;
    }

    .toolbar .button {
      flex: 1;
    }
  }

  @container (width >= 46em) {
    .workbench {
      grid-template: minmax(36em, 1fr) / minmax(0, 1fr) 21em;
    }

    /* The canvas gives the height, and the panel scrolls within it. */
    .panel {
      contain: size;
      overflow-y: auto;
    }
  }

  .drawing .djs-palette {
    inset-block-start: 0.5em;
    inset-inline-start: 0.5em;
    border-color: var(--line);
    border-radius: var(--radius);
  }

  /* One narrow column, which leaves room for the diagram on a phone. */
  .drawing .djs-palette.open {
    width: 38px;
  }

  .drawing .djs-palette .entry {
    width: 36px;
    height: 33px;
    font-size: 24px;
    line-height: 33px;
  }

  .drawing .djs-palette .separator {
    margin: 2px 5px;
    padding: 0;
  }

  .drawing .djs-popup {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }

  .drawing .djs-popup-search-icon path {
    fill: var(--ink);
  }

  /* bpmn-js sets the colours of this box on the element. */
  .djs-direct-editing-parent {
    color: var(--ink);
  }

  .djs-direct-editing-parent[style*='background-color: rgb(255, 255, 255)'] {
    background-color: var(--paper) !important;
  }

  .count {
    display: block;
    min-width: 20px;
    padding-inline: 5px;
    border-radius: 10px 10px 10px 2px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 12px;
    font-weight: 600;
    line-height: 20px;
    text-align: center;
    pointer-events: none;
  }

  .dialog:has(.form-dialog) {
    max-width: min(36em, 100vw);
  }

  .form-dialog {
    display: grid;
    gap: 1em;
  }

  .form-dialog > .button {
    justify-self: end;
  }

  .editor omni-form::part(actions),
  .form-dialog omni-form::part(actions) {
    display: none;
  }

  @media print {
    .toolbar,
    .panel,
    .djs-palette {
      display: none;
    }
  }
`;
