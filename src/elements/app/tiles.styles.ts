import { css } from 'lit';

export const tileStyles = css`
  .header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75em 1em;
    margin-bottom: 1.5em;
    overflow-wrap: anywhere;
  }

  .header > div:not(.box) {
    flex: 100 1 10em;
  }

  .header h2 {
    font-size: 1.45em;
    font-weight: 700;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }

  .header p,
  .about,
  .emptiness,
  h3 {
    color: var(--muted);
  }

  .box.search {
    flex: 1 1 16em;
  }

  h3 {
    margin-block: 1.75em 0.6em;
    font-size: 0.9em;
    font-weight: 600;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17em, 100%), 1fr));
    gap: 1em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .tile {
    display: flex;
    align-items: start;
    gap: 0.9em;
    height: 100%;
    padding: 1.1em;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--sl-input-background-color);
    color: inherit;
    text-decoration: none;
    overflow-wrap: anywhere;
    transition:
      border-color var(--sl-transition-fast),
      box-shadow var(--sl-transition-fast);
  }

  .tile:hover {
    border-color: var(--accent);
    box-shadow: var(--shadow);
  }

  .tile > :last-child {
    display: grid;
    justify-items: start;
    gap: 0.15em;
  }

  .tile > :last-child:has(> :only-child) {
    align-self: center;
  }

  .title {
    font-weight: 600;
  }

  .about,
  .fault {
    font-size: 0.9em;
  }

  .fault {
    color: var(--danger);
  }

  .emblem {
    --tone: var(--tint, var(--accent));
    display: flex;
    padding: 0.55em;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--tone) 15%, transparent);
    color: light-dark(
      oklch(from var(--tone) min(l, 0.5) c h),
      oklch(from var(--tone) max(l, 0.8) min(c, 0.12) h)
    );
    font-size: 1.2em;
  }

  .header > .emblem {
    font-size: 1.45em;
  }

  .emptiness:not(:empty) {
    padding: 3em 1em;
    text-align: center;
  }
`;
