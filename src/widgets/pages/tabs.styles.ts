import { css } from 'lit';

export const tabStyles = css`
  .tabs {
    --track-color: var(--line);
    --sl-font-size-small: 1em;
    --sl-font-weight-semibold: 600;
    --sl-border-radius-medium: var(--radius);
    --sl-spacing-x-small: 0.4em;
    --sl-spacing-medium: 0.65em;
    --sl-spacing-large: 0.9em;
    --sl-spacing-x-large: 1.75em;
    --sl-color-primary-700: var(--accent);
  }

  /* Its own scrolling would clip focus rings. */
  .tabs::part(body) {
    overflow: visible;
  }

  .tabs > omni-sl-tab {
    border-radius: var(--radius);
    outline-offset: -4px;
  }

  .tabs > omni-sl-tab::part(base) {
    gap: 0.35em;
  }

  .tabs > omni-sl-tab-panel::part(base) {
    padding: var(--gap) 0 0;
  }

  .tab-name {
    max-width: 13em;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .tabs .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
  }

  .tabs .page.unlabelled > .field > .subtitle {
    margin-top: 0;
  }

  @media print {
    .tabs::part(nav) {
      display: none;
    }
  }

  /* The mark under the open tab has the colour of its track there. */
  @media (forced-colors: active) {
    omni-sl-tab[active] > .tab-name {
      text-decoration: underline 2px;
    }
  }
`;
