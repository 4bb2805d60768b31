import { css, unsafeCSS, type CSSResult } from 'lit';

/**
 * Our tokens, made from the public `--omni-*` properties, and Shoelace's, made from ours. Sizes are in em, so
 * that a page's root font size does not reach us.
 */
const tokens = css`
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
  --sl-transition-x-fast: 50ms;
  --sl-font-sans: initial;
  --sl-input-font-family: initial;
`;

const names = tokens.cssText.match(/--[\w-]+(?=:)/g) ?? [];
const forEachToken = (declare: (name: string) => string): CSSResult => unsafeCSS(names.map(declare).join(''));

export const tokenStyles = css`
  .root {
    ${tokens}
  }

  /* A page may have tokens of the same names. The elements that it slots in get those back. */
  :host {
    ${forEachToken((name) => `--host${name}: var(${name});`)}
  }

  ::slotted(*) {
    ${forEachToken((name) => `${name}: var(--host${name});`)}
  }

  @media print {
    .root {
      --sl-input-background-color: transparent;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    .root {
      --sl-transition-fast: 0s;
      --sl-transition-x-fast: 0s;
    }
  }
`;
