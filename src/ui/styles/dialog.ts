import { css } from 'lit';

export const dialogStyles = css`
  .dialog {
    width: 38em;
    max-width: calc(100vw - 2em);
    max-height: calc(100dvh - 4em);
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) * 1.5);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  .dialog[open] {
    display: flex;
    flex-direction: column;
  }

  .dialog::backdrop {
    background: rgb(10 14 25 / 0.5);
  }

  .dialog-head {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0.5em;
    padding-block: 0.75em;
    padding-inline: 1.25em 0.75em;
    border-bottom: 1px solid var(--line);
  }

  .dialog-head > h2 {
    align-self: center;
    min-width: 0;
    max-height: 4.35em;
    overflow: hidden;
    font-size: 1.15em;
    font-weight: 650;
    overflow-wrap: anywhere;
  }

  .dialog-body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
    padding: 1.25em;
    overflow: auto;
    overscroll-behavior: contain;
  }

  .dialog-body:focus-visible {
    border-radius: inherit;
    outline-offset: -4px;
  }

  /* On a phone it is a sheet at the lower edge, within reach of the thumb. */
  @media (max-width: 36em) {
    .dialog {
      width: 100%;
      max-width: none;
      max-height: calc(100dvh - 1em);
      margin-bottom: 0;
      border-width: 1px 0 0;
      border-end-start-radius: 0;
      border-end-end-radius: 0;
    }
  }
`;
