type Styles = string | { readonly cssText: string };

const sheets = new Map<Styles, CSSStyleSheet>();

/** Adds the styles of code that has loaded later. Adopted sheets need no leave from a Content Security Policy. */
export function adoptStyles(root: ShadowRoot, styles: readonly Styles[]): void {
  if (!styles.length) return;
  const added = styles.map(sheetOf).filter((sheet) => !root.adoptedStyleSheets.includes(sheet));
  if (added.length) root.adoptedStyleSheets = [...root.adoptedStyleSheets, ...added];
}

function sheetOf(styles: Styles): CSSStyleSheet {
  let sheet = sheets.get(styles);
  if (!sheet) {
    sheets.set(styles, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(typeof styles === 'string' ? styles : styles.cssText);
  }
  return sheet;
}
