import { css } from 'lit';

/** All of the list around its table. */
export const listStyles = css`
  .list {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
    max-height: 100%;
    container-type: inline-size;
    contain-intrinsic-inline-size: 20em;
  }

  .header {
    display: flex;
    align-items: start;
    gap: 0.8em;
    margin-bottom: 0.35em;
    overflow-wrap: anywhere;
  }

  .header > div {
    align-self: center;
  }

  .header h2 {
    font-size: 1.45em;
    font-weight: 700;
    line-height: 1.25;
    letter-spacing: -0.01em;
  }

  .header p {
    color: var(--muted);
  }

  .emblem,
  .badge {
    --tone: var(--tint, var(--accent));
    background: color-mix(in srgb, var(--tone) 15%, transparent);
    color: light-dark(
      oklch(from var(--tone) min(l, 0.44) c h),
      oklch(from var(--tone) max(l, 0.84) min(c, 0.11) h)
    );
  }

  .emblem {
    display: flex;
    padding: 0.55em;
    border-radius: var(--radius);
    font-size: 1.2em;
  }

  .toolbar,
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }

  .tools {
    margin-inline-start: auto;
  }

  .tools > .popup-anchor {
    display: flex;
  }

  .tools .button {
    min-height: 2.9em;
  }

  .tool {
    border-color: var(--line);
    font-weight: 500;
  }

  .tool[aria-expanded='true'] {
    background: var(--wash);
  }

  .count {
    min-width: 1.5em;
    border-radius: 1em;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.85em;
  }

  .box.search {
    flex: 1 1 7em;
    max-width: 24em;
  }

  .ticks {
    min-width: 11em;
    max-height: min(24em, 70vh);
    padding: 0.3em;
  }

  .tick {
    display: flex;
    gap: 0.6em;
    padding: 0.4em 0.55em;
    border-radius: calc(var(--radius) * 0.6);
    cursor: pointer;
  }

  .tick:hover {
    background: var(--wash);
  }

  /* It stays in view below a long list, and moves no row when it comes. */
  .confirmation {
    position: sticky;
    z-index: 2;
    bottom: 0.5em;
    display: flex;
    flex: none;
    align-items: end;
    justify-content: center;
    height: 0;
    margin-top: -0.75em;
    pointer-events: none;
  }

  .confirmation > span {
    display: flex;
    align-items: center;
    gap: 0.4em;
    padding: 0.25em 0.8em;
    border: 1px solid;
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--success);
    font-weight: 600;
    animation: leave 0s 8s forwards;
  }

  @keyframes leave {
    to {
      visibility: hidden;
    }
  }

  .emptiness {
    position: sticky;
    inset-inline-start: 0;
    display: grid;
    justify-items: center;
    gap: 0.6em;
    padding: 3em 1em;
  }

  .emptiness > :is(.icon, p) {
    color: var(--muted);
  }

  .emptiness > .icon {
    font-size: 1.6em;
    stroke-width: 1.3;
  }

  @container (max-width: 34em) {
    /* The pager leaves no room between its count and its buttons. */
    .confirmation:has(span) {
      height: auto;
      margin-top: 0;
    }

    .tool > span:not(.spinner) {
      position: absolute;
      width: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }

    .tools .tool {
      position: relative;
      padding-inline: 0.75em;
    }
  }

  @media print {
    .toolbar {
      display: none;
    }
  }
`;
