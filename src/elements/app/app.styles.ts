import { css } from 'lit';

/** The frame around a page. */
export const appStyles = css`
  .app {
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 1em;
    min-height: 3.25em;
    margin-bottom: 1.5em;
    padding-bottom: 0.75em;
    border-bottom: 1px solid var(--line);
    scroll-margin: 1em;
  }

  .bar > nav {
    flex: 1 1 8em;
  }

  .bar ol,
  .bar li,
  .tools {
    display: flex;
    align-items: center;
    gap: 0.25em;
  }

  .bar ol {
    flex-wrap: wrap;
    row-gap: 0;
    margin: 0;
    padding: 0;
    overflow-wrap: anywhere;
  }

  .bar li > .icon {
    color: var(--muted);
    font-size: 0.8em;
  }

  .bar li > :is(a, span) {
    padding-block: 0.2em;
  }

  .bar li > a {
    color: var(--muted);
    text-decoration: none;
  }

  .bar li > a:hover {
    color: var(--accent);
    text-decoration: underline;
  }

  .bar li > [aria-current] {
    font-weight: 600;
  }

  .tools {
    flex-wrap: wrap;
    margin-inline-start: auto;
  }

  .tab {
    display: inline-flex;
    align-items: center;
    gap: 0.4em;
    padding: 0.45em 0.75em;
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 0.95em;
    font-weight: 500;
    text-decoration: none;
  }

  .tab:hover {
    background: var(--wash);
  }

  .tab[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .page,
  .sent {
    outline: 0;
  }

  .sheet {
    max-width: 52em;
    margin-inline: auto;
  }

  .sent {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em 0.6em;
    margin-bottom: 1.5em;
    padding: 0.85em 1em;
    border: 1px solid color-mix(in srgb, var(--success) 35%, transparent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--success) 8%, transparent);
    scroll-margin: 6em;
  }

  .sent > .icon {
    color: var(--success);
  }

  .sent > a {
    margin-inline-start: auto;
  }

  @container (max-width: 30em) {
    .bar > nav {
      font-size: 0.9em;
    }

    .tools .tab {
      position: relative;
      padding-inline: 0.5em;
    }

    .tools .tab > span {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  }

  @media (forced-colors: active) {
    .tab[aria-current] {
      text-decoration: underline;
    }
  }

  @media print {
    .tools {
      display: none;
    }
  }
`;
