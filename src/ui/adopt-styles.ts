import type { CSSResult } from 'lit';

/** Adds the styles of code that has loaded later. Adopted sheets need no leave from a Content Security Policy. */
export function adoptStyles(root: ShadowRoot, styles: readonly CSSResult[]): void {
  const sheets = styles.flatMap(({ styleSheet }) => styleSheet ?? []);
  const added = sheets.filter((sheet) => !root.adoptedStyleSheets.includes(sheet));
  if (added.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...added];
}
