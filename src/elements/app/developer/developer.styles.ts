import { css } from 'lit';

export const developerStyles = css`
  .developer {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }

  .developer > nav,
  .folders,
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25em;
  }

  .developer h2 {
    font-size: 1.1em;
    overflow-wrap: anywhere;
  }

  .folders .tab {
    padding: 0.25em 0.7em;
    border: 1px solid var(--line);
    border-radius: 1em;
    font-size: 0.85em;
  }

  .line {
    align-items: end;
    gap: 0.6em;
  }

  .line > .code {
    flex: 1 1 16em;
  }

  .line [aria-disabled='true'] {
    opacity: 0.6;
    cursor: progress;
  }

  .status {
    display: flex;
    align-self: center;
    color: var(--muted);
  }

  .code {
    display: grid;
    gap: 0.3em;
  }

  .code > :first-child {
    font-weight: 500;
  }

  .code :is(input, textarea),
  .developer pre {
    font-family: ui-monospace, 'DejaVu Sans Mono', monospace;
    tab-size: 2;
  }

  .code textarea,
  .developer pre {
    font-size: 0.875em;
  }

  .developer pre {
    max-height: 30em;
    margin: 0;
    padding: 0.85em 1em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--wash);
    overflow: auto;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;
