import { css } from 'lit';

/** Popups are in the top layer, so no box of the host clips them. */
export const popupStyles = css`
  .popup {
    max-width: calc(100vw - 1em);
    padding: 0.5em;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }

  @supports (anchor-scope: --popup) {
    .popup-anchor {
      anchor-name: --popup;
      anchor-scope: --popup;
    }

    .popup {
      position-anchor: --popup;
      position-area: block-end span-inline-end;
      position-try-fallbacks:
        flip-block,
        flip-inline,
        flip-block flip-inline,
        block-end span-all,
        block-start span-all;
      inset: auto;
      margin: 0.375em 0;
    }
  }
`;
