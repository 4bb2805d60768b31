import { css } from 'lit';

/** The column of cards, and the marks that a card shares with the open task. */
export const cardStyles = css`
  .column {
    display: flex;
    flex-direction: column;
    min-width: 0;
    border-inline-end: 1px solid var(--line);
    outline-offset: -2px;
  }

  .column :is(.notice, .skeleton) {
    margin: 1em;
  }

  .column > .pager {
    min-height: 2.75em;
    padding-inline: 1em 0.4em;
    border-top: 1px solid var(--line);
  }

  .outcome p {
    display: flex;
    gap: 0.5em;
    padding: 0.7em 1.1em;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--success) 8%, transparent);
    color: var(--success);
    font-size: 0.9em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  .cards {
    flex: 1;
    overflow: auto;
  }

  .card {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
    padding: 0.8em 1em;
    border-bottom: 1px solid var(--line);
    outline-offset: -2px;
    cursor: pointer;
    transition: background-color var(--sl-transition-fast);
  }

  .card:hover {
    background: var(--wash);
  }

  .card[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }

  .card[aria-selected='true']::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    border-inline-start: 3px solid var(--accent);
  }

  .line {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.2em 0.75em;
  }

  .line.marks {
    flex-wrap: wrap;
    align-items: center;
    margin-top: 0.35em;
  }

  .name {
    display: -webkit-box;
    overflow: hidden;
    font-weight: 600;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }

  .line > time,
  .origin,
  .marks {
    color: var(--muted);
    font-size: 0.825em;
    white-space: nowrap;
  }

  .origin,
  .badge,
  .mark > bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .badges {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    margin-top: 0.3em;
  }

  .badge {
    padding: 0.1em 0.55em;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 0.8);
    background: var(--wash);
    font-size: 0.8em;
    white-space: nowrap;
  }

  .badge > b {
    font-weight: 600;
  }

  .mark {
    display: inline-flex;
    align-items: center;
    gap: 0.35em;
    min-width: 0;
  }

  .overdue {
    color: var(--danger);
    font-weight: 600;
  }

  .avatar {
    --hue: 265;
    display: grid;
    flex: none;
    place-items: center;
    width: 2em;
    height: 2em;
    border-radius: 50%;
    background: light-dark(oklch(0.91 0.05 var(--hue)), oklch(0.4 0.07 var(--hue)));
    color: light-dark(oklch(0.38 0.11 var(--hue)), oklch(0.94 0.04 var(--hue)));
    font-weight: 650;
    line-height: 1;
    text-transform: uppercase;
  }

  .avatar::before {
    content: attr(data-initial);
    font-size: 0.9em;
  }

  .mark > .avatar {
    font-size: 0.8em;
  }

  [data-tone='1'] {
    --hue: 320;
  }

  [data-tone='2'] {
    --hue: 45;
  }

  [data-tone='3'] {
    --hue: 95;
  }

  [data-tone='4'] {
    --hue: 155;
  }

  [data-tone='5'] {
    --hue: 210;
  }

  @container (max-width: 44em) {
    .column {
      border: 0;
    }
  }
`;
