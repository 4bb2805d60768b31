import { css } from 'lit';

export const filterStyles = css`
  .filters {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 18em), 1fr));
    align-items: end;
    gap: 0.85em 1em;
    padding: 1em;
    border-radius: var(--radius);
    background: var(--wash);
    font-size: 0.9em;
  }

  .filter {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25em;
  }

  .filter > span:first-child {
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .range {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
    align-items: center;
    gap: 0.3em;
  }

  .range input[type='date'] {
    padding-inline: 0.4em 0.2em;
    letter-spacing: -0.03em;
  }

  .range .box:has([aria-invalid='true']) {
    border-color: var(--danger);
  }

  .chosen-options {
    width: 100%;
    min-height: calc(var(--sl-input-height-medium) - 2px);
    padding-inline: var(--sl-input-spacing-medium) 2.25em;
    overflow: hidden;
    border: 0;
    border-radius: inherit;
    background: none;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }

  .filters > .button {
    justify-self: start;
    font-size: 1em;
  }
`;
