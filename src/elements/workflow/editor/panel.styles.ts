import { css } from 'lit';

/** The panel, and the list of instances. */
export const panelStyles = css`
  .panel,
  .instances {
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  .panel {
    --omni-gap: 0.9em;
    font-size: 0.9375em;
  }

  .panel > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
    padding: 0.9em 1em;
  }

  .panel > div + div {
    border-top: 1px solid var(--line);
  }

  .panel label {
    font-weight: 600;
  }

  .panel .button {
    justify-self: start;
  }

  .chooser {
    background: var(--wash);
  }

  :is(.remarks, .instances) ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  :is(.remarks, .instances) small {
    color: var(--muted);
    font-size: 0.85em;
  }

  .remarks li {
    display: flex;
    justify-content: space-between;
    align-items: start;
    padding-block: 0.3em;
    overflow-wrap: anywhere;
  }

  .remarks p {
    white-space: pre-wrap;
  }

  .instances-head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.4em;
    padding-inline-start: 1em;
  }

  .instances h2 {
    font-size: 1em;
  }

  .instances li {
    border-top: 1px solid var(--line);
  }

  .instances li > button {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.15em 1.25em;
    width: 100%;
    padding: 0.6em 1em;
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: start;
    overflow-wrap: anywhere;
    cursor: pointer;
  }

  .instances li > button:hover {
    background: var(--wash);
  }

  .instances li > [aria-pressed='true'] {
    padding-inline-start: calc(1em - 3px);
    border-inline-start: 3px solid var(--accent);
    background: var(--accent-wash);
  }

  .instances b {
    min-width: 6.5em;
  }

  .instances small {
    margin-inline-start: auto;
  }

  .instances > .button {
    margin: 0.6em 1em;
  }

  .incident {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 1em;
    padding: 0.3em 1em 0.7em;
  }

  .incident p {
    flex: 1 1 14em;
    color: var(--danger);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }
`;
