import { css } from 'lit';

/**
 * The host's font and text colour, the public `--omni-*` properties, and Shoelace's tokens made from them.
 * Sizes are in em, so that a page's root font size does not reach us.
 */
export const themeStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }

  .root {
    --accent: var(--omni-accent, light-dark(#3450d4, #9db1ff));
    --on-accent: oklch(from var(--accent) clamp(0.18, (0.62 - l) * 1000, 1) 0 0);
    --danger: var(--omni-danger, light-dark(#bd2436, #ff9aa2));
    --success: light-dark(#157144, #7ddba8);
    --surface: var(--omni-surface, light-dark(#fff, #202329));
    --radius: var(--omni-radius, 0.5em);
    --gap: var(--omni-gap, 1.25em);
    --muted: color-mix(in srgb, currentColor 76%, transparent);
    --line: light-dark(rgb(20 30 60 / 0.14), rgb(255 255 255 / 0.16));
    --wash: light-dark(rgb(20 30 60 / 0.045), rgb(255 255 255 / 0.06));
    --accent-wash: color-mix(in srgb, var(--accent) 12%, transparent);
    --shadow: 0 0.5em 1.75em light-dark(rgb(20 30 60 / 0.16), rgb(0 0 0 / 0.55));

    --sl-color-primary-600: var(--accent);
    --sl-color-neutral-0: var(--surface);
    --sl-color-neutral-300: var(--sl-input-border-color);
    --sl-color-neutral-400: var(--sl-input-border-color);
    --sl-color-neutral-600: var(--muted);
    --sl-focus-ring-style: solid;
    --sl-focus-ring-width: 2px;
    --sl-focus-ring-color: var(--accent);
    --sl-focus-ring-offset: 2px;
    --sl-focus-ring: 2px solid var(--accent);
    --sl-input-height-medium: 2.625em;
    --sl-input-spacing-medium: 0.75em;
    --sl-input-font-size-medium: 1em;
    --sl-input-border-width: 1px;
    --sl-input-border-radius-medium: var(--radius);
    --sl-input-border-color: var(--omni-border, light-dark(#8990a0, #757c8b));
    --sl-input-background-color: var(--omni-surface, light-dark(#fff, rgb(255 255 255 / 0.04)));
    --sl-toggle-size-medium: 1.25em;
    --sl-transition-fast: 120ms;

    position: relative;
    font-size: max(1em, 14px);
    line-height: 1.45;
    text-align: start;
    white-space: normal;
    accent-color: var(--accent);
  }

  .color-probe {
    position: absolute;
    visibility: hidden;
    color: color-mix(in srgb, currentColor, currentColor);
    transition: color 1ms;
  }

  p,
  h2,
  h3 {
    margin: 0;
  }

  a {
    color: var(--accent);
  }

  button,
  input,
  select,
  textarea {
    margin: 0;
    font: inherit;
    letter-spacing: inherit;
    color: inherit;
  }

  :focus-visible {
    outline: var(--sl-focus-ring);
    outline-offset: var(--sl-focus-ring-offset);
  }

  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  .icon.solid {
    fill: currentColor;
    stroke: none;
  }

  .icon:is(.chevronBack, .chevronForward):dir(rtl) {
    scale: -1 1;
  }

  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  /* Popups are in the top layer, so no box of the host clips them. Without anchors they are centred. */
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

  @media (prefers-reduced-motion: reduce) {
    :not(.color-probe),
    ::before,
    ::after {
      animation-duration: 0s !important;
      transition-duration: 0s !important;
    }

    .root {
      --sl-transition-fast: 0s;
    }
  }
`;
