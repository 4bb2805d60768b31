import { css } from 'lit';

export const richTextStyles = css`
  .box.rich-text {
    flex-direction: column;
    align-items: stretch;
  }

  .rich-text > .prose {
    position: relative;
    height: var(--height);
    min-height: var(--min-height, var(--sl-input-height-medium) - 2px);
    max-height: var(--max-height);
    padding: 0.55em var(--sl-input-spacing-medium);
    outline: 0;
  }

  .box.rich-text:has(> .prose:focus) {
    border-color: var(--accent);
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  .invalid > .box.rich-text:has(> .prose) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .rich-text > .ProseMirror {
    min-height: var(--min-height, 7em);
    max-height: var(--max-height, 70vh);
    white-space: break-spaces;
    font-variant-ligatures: none;
  }

  td .rich-text > .ProseMirror {
    min-width: 14em;
    min-height: 4em;
  }

  .ProseMirror[data-blank]::before {
    content: attr(aria-placeholder) / '';
    position: absolute;
    color: color-mix(in srgb, currentColor 66%, transparent);
    pointer-events: none;
  }

  .ProseMirror-hideselection {
    caret-color: transparent;
  }

  .ProseMirror-selectednode {
    outline: 2px solid var(--accent);
  }

  .format-bar,
  .link-bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.15em 0.6em;
    padding: 0.25em;
    border-bottom: 1px solid var(--line);
  }

  .format-group {
    display: flex;
    flex-wrap: wrap;
    gap: 1px;
  }

  .format-bar .icon-button {
    width: 2em;
    height: 2em;
    border-radius: calc(var(--radius) * 0.7);
  }

  .rich-text:focus-within .icon-button[aria-pressed='true']:enabled {
    background: var(--accent-wash);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .format-bar [aria-disabled] {
    opacity: 0.4;
    cursor: default;
  }

  .format-bar .glyph::before {
    content: attr(data-glyph);
    font-size: 0.875em;
    font-weight: 600;
  }

  .format-bar .directed:dir(rtl) {
    scale: -1 1;
  }

  .link-bar {
    gap: 0.35em;
    padding: 0.4em;
    background: var(--wash);
  }

  .link-bar > input {
    flex: 1 1 12em;
    min-width: 0;
    height: 2.025em;
    padding-inline: 0.5em;
    border: 1px solid var(--sl-input-border-color);
    border-radius: var(--radius);
    background: var(--surface);
    outline-offset: -1px;
  }

  .link-bar > .error {
    width: 100%;
  }

  @media (forced-colors: active) {
    .format-bar [aria-pressed='true'] {
      border: 2px solid Highlight;
    }
  }

  @media print {
    .format-bar {
      display: none;
    }

    .rich-text > .ProseMirror {
      max-height: none;
    }
  }
`;
