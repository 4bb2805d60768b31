import { css } from 'lit';

/** Sanitised HTML, alike in the editor, when read-only and as an info text. */
export const proseStyles = css`
  .prose {
    justify-self: stretch;
    min-width: 0;
    overflow-wrap: break-word;
    /* Nothing in it may cover the rest of the form. */
    overflow-x: auto;
  }

  .shown > .prose {
    margin: -4px;
    padding: 4px;
  }

  .prose :is(p, ul, ol, dl, blockquote, pre, table, figure, details) {
    margin: 0.5em 0;
  }

  .prose :is(h1, h2, h3, h4, h5, h6) {
    margin: 0.8em 0 0.3em;
    font-size: 1em;
    font-weight: 650;
    line-height: 1.25;
  }

  .prose h1 {
    font-size: 1.5em;
  }

  .prose h2 {
    font-size: 1.25em;
  }

  .prose h3 {
    font-size: 1.1em;
  }

  .prose :is(ul, ol) {
    padding-inline-start: 1.6em;
  }

  .prose li > :is(p, ul, ol) {
    margin-block: 0.15em;
  }

  .prose > :first-child,
  .prose :is(td, th, blockquote) > :first-child {
    margin-top: 0;
  }

  .prose > :last-child,
  .prose :is(td, th, blockquote) > :last-child {
    margin-bottom: 0;
  }

  .prose blockquote {
    padding-inline-start: 0.85em;
    border-inline-start: 3px solid var(--line);
    color: var(--muted);
  }

  .prose :is(code, kbd, pre) {
    padding: 0.1em 0.3em;
    border-radius: 0.3em;
    background: var(--wash);
    font-family: ui-monospace, monospace;
    font-size: 0.9em;
  }

  .prose pre {
    padding: 0.6em 0.8em;
    white-space: pre-wrap;
  }

  .prose pre code {
    padding: 0;
    background: none;
    font-size: 1em;
  }

  .prose hr {
    margin: 0.8em 0;
    border: 0;
    border-top: 1px solid var(--sl-input-border-color);
  }

  .prose table {
    border-collapse: collapse;
  }

  .prose :is(td, th) {
    padding: 0.3em 0.6em;
    border: 1px solid var(--line);
    text-align: start;
  }

  .prose img {
    max-width: 100%;
    height: auto;
  }

  .withheld-image {
    padding: 0.1em 0.4em;
    border: 1px dashed var(--sl-input-border-color);
    border-radius: 0.3em;
    font-size: 0.9em;
  }

  /* Stored colours were chosen for a white page. */
  .prose [style*='color']:not([style*='background'], [style*='background'] *) {
    -webkit-text-fill-color: light-dark(currentColor, oklch(from currentColor max(l, 0.8) c h));
  }

  .prose [style*='background'] {
    color: #1b1e24;
    -webkit-text-fill-color: currentColor;
  }

  .prose li[data-list='bullet'] {
    list-style: disc;
  }

  .prose .ql-align-center {
    text-align: center;
  }

  .prose .ql-align-right {
    text-align: right;
  }

  .prose .ql-align-justify {
    text-align: justify;
  }

  .prose [class*='ql-indent-'] {
    margin-inline-start: 4em;
  }

  .prose .ql-indent-1 {
    margin-inline-start: 2em;
  }
`;
